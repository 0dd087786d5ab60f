package io.sitelift.internal.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;

/** Where a command speaks: results to standard output, progress and warnings to standard error. */
record Terminal(PrintWriter out, PrintWriter err) {
    static Terminal of(CommandSpec spec) {
        return new Terminal(spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    /** Text from a page must not be able to steer the terminal. */
    private static String plain(String text) {
        return text.replaceAll("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n\\t]]", "?");
    }

    void say(String result) {
        out.println(plain(result));
        out.flush();
    }

    void note(String progress) {
        err.println(plain(progress));
        err.flush();
    }
}
