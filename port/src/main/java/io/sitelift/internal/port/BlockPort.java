package io.sitelift.internal.port;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.error.NearNames;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.Parser;
import io.sitelift.internal.port.output.Installer;
import io.sitelift.internal.port.output.Manifest;
import io.sitelift.internal.port.output.PackageWriter;
import io.sitelift.internal.port.output.PortReport;
import io.sitelift.internal.port.output.PortReport.Application;
import io.sitelift.internal.port.output.Steps;
import io.sitelift.internal.port.plan.Plan;
import io.sitelift.internal.port.plan.PortPlanner;
import io.sitelift.internal.port.sample.Authoring;
import io.sitelift.internal.port.verify.PageServer;
import io.sitelift.internal.port.verify.Verification;
import io.sitelift.internal.port.verify.Verifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Ports a block: plans it, packages it and, if asked, verifies and applies it. */
public final class BlockPort {
    private BlockPort() {}

    public static PortReport run(PortOptions options, Consumer<String> notes) {
        Checkout source = Checkout.open(options.from(), "--from");
        Checkout target = Checkout.open(options.to(), "--to");
        if (source.isAt(target.root())) {
            throw SiteliftException.badInput(
                    "--from and --to name the same project. Give --to the project that is to get the block.");
        }
        String block = blockIn(source, options.block());
        Path out = Objects.requireNonNullElse(options.out(), Path.of(block + "-port"));
        requireApart(out, List.of(source, target));
        try (OutputFolder folder = new OutputFolder(out, Checkout.PACKAGE_MARK, options.force());
                PageServer server = new PageServer();
                Chromium chromium = Chromium.launch(server.browserSettings(options.online(), notes), null)) {
            Parser parser = new Parser(chromium);
            Plan plan = new PortPlanner(new EdsProject(source, parser), new EdsProject(target, parser)).plan(block);
            PackageWriter writer = new PackageWriter(plan, folder);
            writer.writeFiles();
            Installer installer = new Installer(plan);
            List<String> conflicts = installer.conflicts();
            Application application = application(options, conflicts);
            Verification verification = options.verify() || application == Application.APPLIED
                    ? new Verifier(chromium, server, plan).verify(notes)
                    : Verification.open(plan, "Not checked. --verify and --apply check it in a browser.");
            boolean applies = application == Application.APPLIED;
            List<String> written = applies ? installer.apply(out.resolve("replaced")) : List.of();
            PortReport report = new PortReport(
                    Manifest.of(plan),
                    out.toString(),
                    application,
                    written,
                    conflicts,
                    plan.analysis(),
                    Steps.of(plan, applies),
                    Authoring.of(block, verification.samples()),
                    verification.checklist());
            writer.writeReports(report, verification.pictures());
            folder.spared()
                    .forEach(file -> notes.accept("Warning: " + out.resolve(file)
                            + " was edited, and is left as it is. --force overwrites it."));
            return report;
        }
    }

    private static Application application(PortOptions options, List<String> conflicts) {
        if (!options.apply()) {
            return Application.NOT_ASKED;
        }
        return conflicts.isEmpty() || options.force() ? Application.APPLIED : Application.REFUSED;
    }

    /** Takes a folder's name, its path, or the name as an author writes it. */
    private static String blockIn(Checkout source, String typed) {
        String name = typed.replaceFirst("^(.*/)?blocks/", "").replaceFirst("/$", "");
        List<String> blocks = source.blocks().stream()
                .filter(block -> block.matches("[\\w.-]+"))
                .toList();
        return Stream.of(name, Catalogue.folderName(name))
                .filter(blocks::contains)
                .findFirst()
                .orElseThrow(() -> {
                    List<String> near = NearNames.of(name, blocks);
                    String all = blocks.isEmpty()
                            ? "It has no blocks. Check --from."
                            : "Its blocks are: " + String.join(", ", blocks) + ".";
                    String cure = near.isEmpty() ? all : "Did you mean " + String.join(" or ", near) + "?";
                    return SiteliftException.badInput(source.root() + " has no block \"" + typed + "\". " + cure);
                });
    }

    /** A package mirrors a project's folders, so writing it into one would apply it unasked. */
    private static void requireApart(Path out, List<Checkout> projects) {
        if (Files.exists(out.resolve("head.html")) || projects.stream().anyMatch(project -> project.isAt(out))) {
            throw SiteliftException.badInput("--out " + out
                    + " is an EDS project. Give the package a folder of its own; --apply writes into the target.");
        }
    }
}
