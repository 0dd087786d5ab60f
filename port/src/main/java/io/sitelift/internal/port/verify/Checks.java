package io.sitelift.internal.port.verify;

import io.sitelift.internal.port.link.Dependency;
import io.sitelift.internal.port.link.Libraries;
import io.sitelift.internal.port.plan.Plan;
import io.sitelift.internal.port.plan.PortedFile;
import io.sitelift.internal.port.verify.Check.Item;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Judges the checklist's items from what the browser saw. */
record Checks(Plan plan, List<SampleTrial> trials) {
    private static final String NOT_SHOWN = "The block did not render, so this could not be checked.";
    /** Adapted imports and the target's own helpers are never quite the size of the source's. */
    private static final double TOLERANCE = 1.1;

    private static final int ALLOWANCE_BYTES = 1024;
    private static final int MOST_DIFFERENCES = 3;

    Check imports() {
        List<String> faults = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        for (Dependency found : plan.analysis().dependencies()) {
            String line = found.file() + ":" + found.line() + " needs " + found.label() + ". " + found.note();
            if (found.outcome() == Dependency.Outcome.MISSING) {
                faults.add(line);
            } else if (found.outcome() == Dependency.Outcome.COMPUTED) {
                doubts.add(line);
            }
        }
        for (Libraries.Library library : plan.analysis().libraries()) {
            if (!library.allowed()) {
                faults.add(library.address() + ": " + library.policy());
            } else if (trials.stream()
                    .noneMatch(trial -> trial.target().reached().contains(library.address()))) {
                doubts.add(library.address() + " was not loaded. --online lets the check reach other hosts.");
            }
        }
        // A module cannot be linked without the libraries that it imports.
        trials.stream().flatMap(trial -> trial.target().unlinked().stream()).forEach(fault -> {
            boolean offline = fault.contains("Failed to fetch") && !doubts.isEmpty();
            (offline ? doubts : faults).add(fault);
        });
        return Item.IMPORTS.judge(faults, doubts, "The browser linked every module of the package.");
    }

    Check variables() {
        List<SampleTrial> shown = trials.stream()
                .filter(trial -> trial.target().measures().instances() > 0)
                .toList();
        if (shown.isEmpty()) {
            return Item.VARIABLES.open(NOT_SHOWN);
        }
        List<String> faults = shown.get(0).target().measures().unresolved().stream()
                .filter(name -> shown.stream()
                        .allMatch(
                                trial -> trial.target().measures().unresolved().contains(name)))
                .map(name -> name + " has no value"
                        + (shown.get(0).source().measures().unresolved().contains(name)
                                ? ", nor has it in the source."
                                : "."))
                .toList();
        return Item.VARIABLES.judge(faults, List.of(), "Each one that the block takes from the page has a value.");
    }

    /** {@code untried} names the variants that were left out. */
    Check variants(List<String> untried) {
        List<String> faults = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        untried.forEach(variant -> doubts.add(variant + " was not tried."));
        for (SampleTrial trial : trials) {
            int overflow = trial.target().measures().overflow();
            if (!trial.works()) {
                String fault =
                        trial.label() + (trial.target().measures().visible() ? " has errors." : " shows nothing.");
                (trial.excuses().isEmpty() ? faults : doubts).add(fault);
                doubts.addAll(trial.excuses());
            } else if (overflow
                    > Math.max(
                            trial.source().measures().overflow(),
                            trial.bareTarget().measures().overflow())) {
                faults.add(trial.label() + " makes the page " + overflow + " px too wide.");
            }
        }
        List<String> names = trials.stream()
                .map(trial -> trial.sample().variant())
                .distinct()
                .toList();
        String content = switch (trials.get(0).sample().origin()) {
            case PROJECT -> "content from " + trials.get(0).sample().place();
            case CATALOGUE, TRIGGER, GUESS -> "made-up content";
        };
        return Item.VARIANTS.judge(faults, doubts, "Rendered with " + content + ": " + String.join("; ", names) + ".");
    }

    Check autoBlocking(SampleTrial trial) {
        if (trial.target().measures().instances() > 0) {
            List<String> doubts = trials.stream()
                    .filter(each -> each.target().measures().instances() > 1)
                    .map(
                            each ->
                                    "The rule fires, but also on a page that has the block's table, which then shows the block twice. Check the target's pages that have one.")
                    .toList();
            return Item.AUTO_BLOCKING.judge(
                    List.of(), doubts, "The block appeared on a page that has no table for it.");
        }
        return trial.source().measures().instances() > 0
                ? Item.AUTO_BLOCKING.is(
                        Check.State.FAILED, List.of("The rule fires in the source, and not in the target."))
                : Item.AUTO_BLOCKING.open("The made-up page sets the rule off in neither project. Try a real page.");
    }

    Check console() {
        List<String> faults = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        for (SampleTrial trial : trials) {
            (trial.excuses().isEmpty() ? faults : doubts).addAll(trial.errors());
            trial.target()
                    .unreachableBeyond(trial.bareTarget())
                    .forEach(address -> doubts.add(address + " was out of reach."));
        }
        return Item.CONSOLE.judge(faults, doubts, "The block adds no error and no failed request.");
    }

    Check surroundings() {
        return ofShown(
                Item.SURROUNDINGS, Checks::differences, "Its text, widths and computed styles are as before the port.");
    }

    Check accessibility() {
        List<String> inherited = trials.stream()
                .flatMap(trial -> trial.target().violations().stream())
                .map(Axe.Violation::rule)
                .distinct()
                .toList();
        String success = inherited.isEmpty()
                ? "axe-core finds nothing in the block."
                : "axe-core finds only what it finds in the source: " + String.join(", ", inherited) + ".";
        if (!inherited.isEmpty() && trials.stream().noneMatch(SampleTrial::worksInSource)) {
            return Item.ACCESSIBILITY.open(
                    "The source does not run here to compare. axe-core finds: " + String.join(", ", inherited) + ".");
        }
        return ofShown(
                Item.ACCESSIBILITY,
                trial -> trial.target().violations().stream()
                        .filter(violation -> violation.elements().size() > offenders(trial.source(), violation.rule()))
                        .map(violation ->
                                trial.sample().variant() + ": " + violation.help() + " (" + violation.rule() + ")."),
                success);
    }

    Check loadCost() {
        SampleTrial trial = trials.stream()
                .filter(each -> each.works() && each.worksInSource())
                .findFirst()
                .orElse(null);
        if (trial == null) {
            return Item.LOAD_COST.open("The block did not render in both projects, so there is nothing to compare.");
        }
        // What the source's pages load in any case is the block's cost there too, as far as the block needs it.
        List<String> always = trial.bareSource().measures().code().stream()
                .map(Showing.Load::path)
                .toList();
        int shared = plan.files().stream()
                .mapToInt(file -> sharedBytes(file, always))
                .sum();
        // Only the block's files count: whether a page's delayed scripts have loaded yet is a matter of chance.
        Set<String> paths = new HashSet<>();
        plan.writes().forEach(file -> paths.addAll(List.of(file.entry().source(), file.path())));
        plan.analysis().dependencies().forEach(found -> paths.addAll(List.of(found.module(), found.provider())));
        int before = trial.source().bytesBeyond(trial.bareSource(), paths)
                + shared
                + plan.cssAdditions().length();
        int after = trial.target().bytesBeyond(trial.bareTarget(), paths);
        String figures = "The block adds " + PlainText.number(after)
                + " bytes of scripts and styles to a page, against " + PlainText.number(before) + " in the source.";
        return Item.LOAD_COST.is(
                after <= before * TOLERANCE + ALLOWANCE_BYTES ? Check.State.PASSED : Check.State.FAILED,
                List.of(figures));
    }

    /** All of a helper that every page of the source loads, and the site-wide rules that a style sheet has gained. */
    private int sharedBytes(PortedFile file, List<String> always) {
        String origin = file.entry().source();
        if (always.contains(origin)) {
            return file.content().length;
        }
        return origin.endsWith(".css")
                ? Math.max(0, file.content().length - plan.source().files().bytes(origin).length)
                : 0;
    }

    private Check ofShown(Item item, Function<SampleTrial, Stream<String>> faults, String success) {
        List<String> doubts = trials.stream().anyMatch(SampleTrial::works) ? List.of() : List.of(NOT_SHOWN);
        return item.judge(
                trials.stream().filter(SampleTrial::works).flatMap(faults).toList(), doubts, success);
    }

    private static Stream<String> differences(SampleTrial trial) {
        List<Showing.Looks> before = trial.bareTarget().around();
        List<Showing.Looks> after = trial.target().around();
        if (before.size() != after.size()) {
            return Stream.of("It has " + after.size() + " elements, where it had " + before.size() + ".");
        }
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            List<String> changed = new ArrayList<>(after.get(i).look());
            changed.removeAll(Set.copyOf(before.get(i).look()));
            if (!changed.isEmpty()) {
                differences.add("A " + after.get(i).tag() + " now has "
                        + String.join("; ", changed.subList(0, Math.min(changed.size(), MOST_DIFFERENCES))) + ".");
            }
        }
        return differences.stream().limit(MOST_DIFFERENCES);
    }

    private static int offenders(Showing showing, String rule) {
        return showing.violations().stream()
                .filter(violation -> violation.rule().equals(rule))
                .mapToInt(violation -> violation.elements().size())
                .sum();
    }
}
