package io.sitelift.internal.port.verify;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.plan.Plan;
import io.sitelift.internal.port.sample.BlockSample;
import io.sitelift.internal.port.sample.BlockSamples;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs the block in the source, and in the target with the port laid over it. Call it before the port is applied, as
 * the target's files are also the page to compare with.
 */
public final class Verifier {
    static final int WIDE = 1200;

    private static final int NARROW = 375;
    private static final int MOST_VARIANTS = 16;

    private final Plan plan;
    private final Viewer viewer;
    private final ServedProject source;
    private final ServedProject before;
    private final ServedProject after;
    private final Map<Visit, Showing> seen = new HashMap<>();

    private record Visit(ServedProject site, @Nullable BlockSample sample, int width) {}

    /** The browser must have the server's settings. */
    public Verifier(Chromium chromium, PageServer server, Plan plan) {
        this.plan = plan;
        viewer = new Viewer(chromium, server, plan);
        source = new ServedProject(
                plan.source().files(), List.of(), plan.target().files());
        before = new ServedProject(
                plan.target().files(), List.of(), plan.source().files());
        after = new ServedProject(
                plan.target().files(), plan.writes(), plan.source().files());
    }

    public Verification verify(Consumer<String> progress) {
        if (!plan.target().files().has(Conventions.ENTRY)) {
            return Verification.open(plan, "The target has no " + Conventions.ENTRY + " to run the block on.");
        }
        try {
            return show(before, null, WIDE).started()
                    ? run(progress)
                    : Verification.open(
                            plan,
                            "The target's own scripts do not decorate a page here, even without the block. "
                                    + String.join(" ", show(before, null, WIDE).errors()));
        } catch (BrowserException e) {
            String cause = e.kind() == BrowserException.Kind.TIMED_OUT
                    ? "A page stopped answering. Look for an endless loop in the block's script."
                    : "The browser lost the page (" + e.getMessage() + "). A script may have left or crashed it.";
            Verification open = Verification.open(plan, "The check ended early.");
            Check failed = Check.Item.VARIANTS.is(Check.State.FAILED, List.of(cause));
            List<Check> checklist = open.checklist().stream()
                    .map(check -> check.id().equals(failed.id()) ? failed : check)
                    .toList();
            return new Verification(checklist, open.samples(), List.of());
        }
    }

    private Verification run(Consumer<String> progress) {
        BlockSamples samples = new BlockSamples(plan);
        List<BlockSample> variants = samples.variants(fitting(samples.candidates()));
        List<SampleTrial> trials = new ArrayList<>();
        for (BlockSample sample : variants.stream().limit(MOST_VARIANTS).toList()) {
            progress.accept("Checking " + plan.block() + " (" + sample.variant() + ")");
            trials.add(trial(sample, WIDE));
            trials.add(trial(sample, NARROW));
        }
        Checks checks = new Checks(plan, trials);
        List<String> untried =
                variants.stream().skip(MOST_VARIANTS).map(BlockSample::variant).toList();
        List<Check> checklist =
                new ArrayList<>(List.of(checks.imports(), checks.variables(), checks.variants(untried)));
        if (!plan.analysis().autoBlocking().isEmpty()) {
            checklist.add(checks.autoBlocking(trial(samples.trigger(), WIDE)));
        }
        checklist.addAll(List.of(checks.console(), checks.surroundings(), checks.accessibility(), checks.loadCost()));
        List<Verification.Pictures> pictures = trials.stream()
                .map(trial -> new Verification.Pictures(
                        trial.sample().variant(),
                        trial.width(),
                        trial.source().picture(),
                        trial.target().picture()))
                .toList();
        return new Verification(checklist, variants, pictures);
    }

    /** The first content with which the block works in either project. */
    private BlockSample fitting(List<BlockSample> candidates) {
        Predicate<BlockSample> inSource = sample ->
                show(source, null, WIDE).started() && show(source, sample, WIDE).works(show(source, null, WIDE));
        Predicate<BlockSample> inTarget = sample -> show(after, sample, WIDE).works(show(before, null, WIDE));
        return candidates.stream().filter(inSource.or(inTarget)).findFirst().orElse(candidates.get(0));
    }

    private SampleTrial trial(BlockSample sample, int width) {
        Showing bareSource = show(source, null, width);
        Showing inSource = bareSource.started() ? show(source, sample, width) : bareSource;
        return new SampleTrial(
                sample, width, inSource, show(after, sample, width), bareSource, show(before, null, width));
    }

    private Showing show(ServedProject site, @Nullable BlockSample sample, int width) {
        return seen.computeIfAbsent(new Visit(site, sample, width), visit -> viewer.show(site, sample, width));
    }
}
