package io.sitelift.internal.landing.generate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.landing.design.DesignSystem;
import io.sitelift.internal.landing.design.Widget;
import io.sitelift.internal.landing.edit.Edits;
import io.sitelift.internal.landing.plan.PagePlanner;
import io.sitelift.internal.landing.plan.Planned;
import io.sitelift.internal.landing.read.Browsing;
import io.sitelift.internal.landing.read.Context;
import io.sitelift.internal.landing.read.Reading;
import io.sitelift.internal.landing.read.Sources;
import io.sitelift.internal.landing.sections.Shown;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.landing.spec.SpecWriter;
import io.sitelift.internal.landing.validate.Inspection;
import io.sitelift.internal.landing.validate.NuxtBuild;
import io.sitelift.internal.landing.vue.InstalledPackages;
import io.sitelift.internal.landing.vue.Starter;
import io.sitelift.internal.landing.vue.StaticChecks;
import io.sitelift.internal.landing.vue.VueWriter;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Renderer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One run of generate-page. */
public final class Generation {
    private static final String LEDGER = ".sitelift/generated.json";
    private static final int LONGEST_NAME = 60;

    private final GenerateOptions options;
    private final Consumer<String> notices;
    private final DesignSystem design;
    private final Notes notes = new Notes();

    private Generation(GenerateOptions options, Consumer<String> notices) {
        this.options = options;
        this.notices = notices;
        design = options.catalog() == null ? DesignSystem.shipped() : DesignSystem.read(options.catalog());
    }

    public static PageReport run(GenerateOptions options, Consumer<String> notices) {
        if (options.name() != null && !Slugs.isSafe(options.name())) {
            throw SiteliftException.badInput(
                    "--name \"" + options.name() + "\" cannot name a page: " + Slugs.RULE + ".");
        }
        Generation generation = new Generation(options, notices);
        Context context = new Context(
                options.out(),
                generation.design.theme(),
                options.project(),
                options.visit(),
                options.phoneFrame(),
                options.refresh(),
                options.environment(),
                generation.notes,
                notices);
        try (Browsing browsing = new Browsing(context)) {
            return generation.generate(new Sources(context, browsing).read(options.source(), options.input()));
        }
    }

    private PageReport generate(Reading reading) {
        PageSpec page = reading.page();
        Shown.Kept kept = reading.shown().keptIn(page, notes);
        List<Edits.Outcome> edits = Edits.apply(options.edits(), page);
        String name = name(reading);
        Map<String, byte[]> files = new LinkedHashMap<>();
        Map<String, byte[]> pictures = new PublicPictures(reading, options.out(), name, notes).gather();
        List<Planned> sections = PagePlanner.plan(page, design, notes);
        ObjectNode content = PagePlanner.content(page, sections, notes);
        VueWriter writer = new VueWriter(design);
        String vue = writer.write(name, sections, content.path(PagePlanner.META));
        String spec = "specs/" + name + ".md";
        files.put("pages/" + name + ".vue", utf8(vue));
        files.put("assets/content/" + name + ".json", utf8(Json.pretty(content)));
        if (!isSource(spec)) {
            files.put(spec, utf8(SpecWriter.write(page)));
        } else if (edits.stream().anyMatch(Edits.Outcome::applied)) {
            // The spec is the person's own, so the edited one goes beside it.
            files.put("specs/" + name + ".edited.md", utf8(SpecWriter.write(page)));
        }
        files.putAll(pictures);
        List<String> written = write(files);
        boolean checked = InstalledPackages.check(options.out(), design, writer.propsUsed(), notes);
        List<String> faults = new ArrayList<>(StaticChecks.faults(vue, content, sections));
        List<PageReport.Comparison> comparisons =
                options.validate() ? validate(reading, name, sections, faults) : List.of();
        PageReport report = new PageReport(
                name,
                page.title(),
                sections.stream().map(section -> row(section, writer)).toList(),
                edits,
                written,
                notes.all(),
                faults,
                kept.words(),
                kept.pictures(),
                kept.links(),
                checked,
                comparisons,
                spec,
                "reports/" + name + ".html");
        AtomicFiles.write(
                options.out().resolve(report.report()),
                Renderer.render(
                        "landing",
                        new PageReport.View(new Frame("Generated page", page.title(), List.of(), ""), report)));
        return report;
    }

    /** The page and its JSON must agree, so nothing is written if one of them may not be. */
    private List<String> write(Map<String, byte[]> files) {
        try (OutputFolder folder = new OutputFolder(options.out(), LEDGER, options.force())) {
            List<String> edited = files.entrySet().stream()
                    .filter(file -> !folder.mayWrite(file.getKey(), file.getValue()))
                    .map(Map.Entry::getKey)
                    .toList();
            if (!edited.isEmpty()) {
                throw SiteliftException.badInput(
                        "Nothing was written: " + String.join(", ", edited) + " in " + options.out()
                                + " would lose what a person wrote. Choose another --name, or overwrite with --force.");
            }
            files.forEach(folder::write);
        }
        List<String> written = new ArrayList<>(files.keySet());
        if (options.starter()) {
            written.addAll(writeStarter());
        }
        return written;
    }

    /** Not even --force replaces the files of a project that is there. */
    private List<String> writeStarter() {
        Map<String, String> starter = Starter.files(design);
        try (OutputFolder folder = new OutputFolder(options.out(), LEDGER, false)) {
            starter.forEach(folder::write);
            folder.spared().forEach(file -> notes.warn(file + " is not the starter's own, and is left as it is."));
            return starter.keySet().stream()
                    .filter(file -> !folder.spared().contains(file))
                    .map(file -> file.startsWith(Starter.STAND_INS) ? Starter.STAND_INS + "/" : file)
                    .distinct()
                    .toList();
        }
    }

    private List<PageReport.Comparison> validate(
            Reading reading, String name, List<Planned> sections, List<String> faults) {
        NuxtBuild build = new NuxtBuild(options.out(), notices);
        Optional<String> fault = build.run(name, Starter.files(design));
        if (fault.isPresent()) {
            faults.add("Nuxt could not build the project: " + fault.get());
            return List.of();
        }
        Path reports = options.out().resolve("reports");
        faults.addAll(Inspection.of(
                build.folder(), name, sections, width -> reports.resolve(name + "/result-" + width + ".png")));
        return Stream.of(Inspection.DESKTOP_PX, Inspection.PHONE_PX)
                .map(width -> {
                    Optional<String> source = reading.original()
                            .apply(width == Inspection.PHONE_PX)
                            .map(picture -> {
                                String file = name + "/source-" + width + "."
                                        + ImageKinds.of(picture).orElse("png");
                                AtomicFiles.write(reports.resolve(file), picture);
                                return file;
                            });
                    return new PageReport.Comparison(width, source.orElse(null), name + "/result-" + width + ".png");
                })
                .toList();
    }

    private static PageReport.Row row(Planned section, VueWriter writer) {
        Widget widget = section.widget();
        List<String> unverified = widget.unverified()
                ? List.of(section.component())
                : widget.unverifiedProps().stream()
                        .filter(writer.propsUsed().getOrDefault(section.component(), Set.of())::contains)
                        .toList();
        return new PageReport.Row(
                section.section().name(),
                section.key(),
                section.component(),
                section.explicit() ? "explicit" : "inferred",
                unverified);
    }

    private String name(Reading reading) {
        if (options.name() != null) {
            return options.name();
        }
        if (Slugs.isSafe(reading.name())) {
            return reading.name();
        }
        String text = reading.name().isEmpty() ? reading.page().title() : reading.name();
        String words = Slugs.words(text);
        words = words.length() > LONGEST_NAME ? words.substring(0, LONGEST_NAME).replaceFirst("-[^-]*$", "") : words;
        return Slugs.isSafe(words) ? words : "page-" + Digests.of(text).substring(0, 6);
    }

    private boolean isSource(String file) {
        try {
            Path target = options.out().resolve(file);
            return Files.exists(target)
                    && !options.source().contains("://")
                    && Files.exists(Path.of(options.source()))
                    && Files.isSameFile(target, Path.of(options.source()));
        } catch (IOException e) {
            throw SiteliftException.cannotRead(options.out(), e);
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
