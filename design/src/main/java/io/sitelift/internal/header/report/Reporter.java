package io.sitelift.internal.header.report;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.Numbers;
import io.sitelift.internal.header.design.Row;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.polish.Closeness;
import io.sitelift.internal.header.polish.KeyboardTrial;
import io.sitelift.internal.header.polish.Pixels;
import io.sitelift.internal.header.polish.Polisher;
import io.sitelift.internal.header.repo.Repository;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.Pngs;
import io.sitelift.internal.header.write.NavForms;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Renderer;
import io.sitelift.internal.url.Url;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts together the report, its pictures and the documents to upload. {@code out} is their folder. */
public record Reporter(
        Design design, Repository repository, NavForms nav, Polisher.Polished polished, KeyboardTrial trial, Path out) {
    private static final String PAGE = "report.html";
    private static final String WORD = "nav.docx";
    private static final String DA = "da/nav.html";
    private static final String RECIPE = "overlay-recipe.json";

    public HeaderReport report(Map<String, byte[]> code, List<String> warnings) {
        HeaderAdvice advice = new HeaderAdvice(design, nav.artwork(), repository);
        return new HeaderReport(
                Url.of(design.url()).withoutQuery(),
                design.source().selector(),
                design.desktop().rows().stream().map(this::summary).toList(),
                design.stickyTop(Screen.DESKTOP) != null,
                design.breakpoint(),
                new HeaderReport.Links(
                        trial.links(), trial.links() - trial.lostLinks().size(), trial.lostLinks()),
                Arrays.stream(Screen.values()).map(this::comparison).toList(),
                polished.score(),
                polished.iterations(),
                polished.settled(),
                advice.fonts(),
                code.entrySet().stream()
                        .map(file -> new HeaderReport.Change(
                                file.getKey(),
                                repository
                                        .read(file.getKey())
                                        .map(old -> Arrays.equals(old, file.getValue()) ? "unchanged" : "replaced")
                                        .orElse("added")))
                        .toList(),
                advice.todo(),
                advice.lessons(polished, out.resolve(RECIPE)),
                Stream.concat(design.source().warnings().stream().map(Warning::message), warnings.stream())
                        .toList(),
                trial.faults(),
                new HeaderReport.Outputs(
                        out.resolve(PAGE).toString(),
                        out.resolve(WORD).toString(),
                        out.resolve(DA).toString(),
                        out.resolve(RECIPE).toString()));
    }

    public Map<Path, byte[]> files(HeaderReport report) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        if (!Files.exists(out)) {
            // Nothing here is the site's code, so git need not see it.
            files.put(out.resolve(".gitignore"), utf8("*\n"));
        }
        addEditable(files, WORD, nav.word());
        addEditable(files, DA, utf8(nav.da()));
        addEditable(files, RECIPE, utf8(Json.pretty(design.source().overlays())));
        polished.matches().forEach((screen, match) -> {
            BufferedImage result = match.rendering().picture();
            files.put(out.resolve(screen.id() + "-result.png"), Pngs.write(result));
            design.sight(screen).ifPresent(sight -> {
                files.put(out.resolve(screen.id() + "-source.png"), Pngs.write(sight.picture()));
                files.put(
                        out.resolve(screen.id() + "-difference.png"),
                        Pngs.write(Pixels.difference(sight.picture(), result)));
            });
        });
        trial.opened()
                .forEach((screen, picture) -> files.put(out.resolve(screen.id() + "-open.png"), Pngs.write(picture)));
        files.put(out.resolve("report.json"), utf8(Json.pretty(report)));
        Frame frame = new Frame(
                "Header migration", Url.of(design.url()).host(), List.of(new Frame.Tab("Header", PAGE, true)), "");
        files.put(out.resolve(PAGE), utf8(Renderer.render("header", new HeaderReport.Page(frame, report))));
        return files;
    }

    /** A person may have worked on the last run's, so one that differs is kept beside the new. */
    private void addEditable(Map<Path, byte[]> files, String name, byte[] content) {
        Path file = out.resolve(name);
        Optional.of(file)
                .filter(Files::isRegularFile)
                .map(AtomicFiles::read)
                .filter(old -> !Arrays.equals(old, content))
                .ifPresent(old ->
                        files.put(out.resolve(name + "." + Digests.of(old).substring(0, 8) + ".bak"), old));
        files.put(file, content);
    }

    private HeaderReport.RowSummary summary(Row row) {
        return new HeaderReport.RowSummary(
                row.number(),
                row.kind(),
                row.band().height(),
                row.groups().stream()
                        .map(group -> new HeaderReport.GroupSummary(
                                group.name(),
                                group.items()
                                        .map(item -> item.label().isEmpty() ? "picture" : item.label())
                                        .toList(),
                                group.items().flatMap(Item::entries).count(),
                                design.phone().rowOf(group.name()).isPresent() ? "bar" : "drawer"))
                        .toList());
    }

    private HeaderReport.Comparison comparison(Screen screen) {
        Closeness match = Objects.requireNonNull(polished.matches().get(screen));
        Double differing = match.differingPercent();
        return new HeaderReport.Comparison(
                screen.id(),
                screen.width(),
                differing == null ? null : Numbers.rounded(differing, 2),
                match.distances().isEmpty()
                        ? null
                        : Numbers.rounded(Numbers.median(match.distances(), distance -> distance), 1),
                trial.opened().containsKey(screen));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
