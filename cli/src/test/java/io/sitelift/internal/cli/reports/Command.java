package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.cli.SiteliftCommand;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of one command line, run in this process. */
record Command(int status, String out, String err) {
    static Command run(Path project, String... arguments) {
        return answering("", project, arguments);
    }

    static Command answering(String input, @Nullable Path project, String... arguments) {
        List<String> line = new ArrayList<>(List.of(arguments));
        if (project != null) {
            line.addAll(List.of("--project", project.toString()));
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        try {
            int status = SiteliftCommand.commandLine()
                    .setOut(new PrintWriter(out))
                    .setErr(new PrintWriter(err))
                    .execute(line.toArray(String[]::new));
            return new Command(status, out.toString(), err.toString());
        } finally {
            System.setIn(before);
        }
    }

    Command succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }
}
