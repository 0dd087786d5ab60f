package io.sitelift.internal.port.output;

import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.link.AutoBlocking;
import io.sitelift.internal.port.plan.Plan;
import io.sitelift.internal.port.verify.Verification;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes a port's package. */
public record PackageWriter(Plan plan, OutputFolder out) {
    public static final String REPORT = "report.html";
    public static final String STEPS = "INTEGRATION.md";

    /** What the report's templates need. {@code from} and {@code to} name the projects. */
    public record View(
            Frame frame, String from, String to, PortReport report, List<Topic> topics, List<Pair> pictures) {}

    /** The findings of one topic. */
    public record Topic(String title, List<CodeFinding> findings) {}

    /** The paths of a variant's pictures at one width; empty where there is none. */
    public record Pair(String variant, int width, String source, String target) {}

    /** The code, and the manifest. */
    public void writeFiles() {
        plan.files().forEach(file -> out.write(file.path(), file.content()));
        if (!plan.cssAdditions().isEmpty()) {
            out.write("css-additions.css", plan.cssAdditions());
        }
        String rules = plan.analysis().autoBlocking().stream()
                .filter(rule -> rule.state() != AutoBlocking.State.IN_TARGET)
                .map(rule -> "// For " + rule.function() + " in " + Conventions.ENTRY + "\n" + rule.code() + "\n")
                .collect(Collectors.joining("\n"));
        if (!rules.isEmpty()) {
            out.write("auto-blocking.js", rules);
        }
        out.write("manifest.json", JsonFiles.text(Manifest.of(plan)));
    }

    /** The steps, the checklist and the report. */
    public void writeReports(PortReport report, List<Verification.Pictures> pictures) {
        List<Pair> pairs = new ArrayList<>();
        for (Verification.Pictures both : pictures) {
            String name = "screenshots/" + (pairs.size() / 2 + 1) + "-" + both.width();
            pairs.add(new Pair(
                    both.variant(),
                    both.width(),
                    picture(name + "-source.png", both.source()),
                    picture(name + "-target.png", both.target())));
        }
        List<Topic> topics = plan.analysis().findings().stream()
                .collect(Collectors.groupingBy(CodeFinding::topic, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Topic(group.getKey().title(), group.getValue()))
                .toList();
        String to = plan.target().files().name();
        List<Frame.Tab> tabs = List.of("Checklist", "Steps", "Scripts", "Styles", "Assumptions", "Verdict").stream()
                .map(label -> new Frame.Tab(label, "#" + label.toLowerCase(Locale.ROOT), false))
                .toList();
        View view = new View(
                new Frame("Port of " + plan.block(), to, tabs, ""),
                plan.source().files().name(),
                to,
                report,
                topics,
                pairs);
        out.write("report.json", JsonFiles.text(report));
        out.write(STEPS, Renderer.render("port-steps.md", view));
        out.write(REPORT, Renderer.render("port", view));
    }

    private String picture(String name, Optional<byte[]> png) {
        png.ifPresent(bytes -> out.write(name, bytes));
        return png.isPresent() ? name : "";
    }
}
