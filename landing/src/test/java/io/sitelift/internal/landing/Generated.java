package io.sitelift.internal.landing;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.landing.generate.GenerateOptions;
import io.sitelift.internal.landing.generate.Generation;
import io.sitelift.internal.landing.generate.PageReport;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A run of generate-page, and the files that it wrote. */
record Generated(Path out, PageReport report) {
    static Request from(Object source, Path out) {
        return new Request(source.toString(), out);
    }

    static Generated spec(Path folder, String text, String... edits) {
        AtomicFiles.write(folder.resolve("page.md"), text);
        Request request = from(folder.resolve("page.md"), folder.resolve("out"));
        request.edits = List.of(edits);
        return request.run();
    }

    String vue() {
        return text("pages/" + report.name() + ".vue");
    }

    JsonNode json() {
        return Json.parse(
                text("assets/content/" + report.name() + ".json").getBytes(StandardCharsets.UTF_8), "content");
    }

    String at(String pointer) {
        return json().at(pointer).asText();
    }

    List<String> keys() {
        return report.sections().stream().map(PageReport.Row::key).toList();
    }

    List<String> components() {
        return report.sections().stream().map(PageReport.Row::component).toList();
    }

    String text(String file) {
        return new String(AtomicFiles.read(out.resolve(file)), StandardCharsets.UTF_8);
    }

    static final class Request {
        final String source;
        final Path out;
        String input = "";
        String name;
        List<String> edits = List.of();
        Path catalog;
        boolean starter;
        boolean validate;
        boolean force;
        Map<String, String> environment = Map.of();

        Request(String source, Path out) {
            this.source = source;
            this.out = out;
        }

        Generated run(Consumer<Request> change) {
            change.accept(this);
            return run();
        }

        Generated run() {
            return new Generated(
                    out,
                    Generation.run(
                            new GenerateOptions(
                                    source,
                                    () -> input.getBytes(StandardCharsets.UTF_8),
                                    out,
                                    name,
                                    edits,
                                    catalog,
                                    starter,
                                    validate,
                                    force,
                                    null,
                                    false,
                                    null,
                                    VisitOptions.DEFAULT,
                                    environment),
                            notice -> {}));
        }
    }
}
