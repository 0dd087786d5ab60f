package io.sitelift.internal.port.output;

import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.link.AutoBlocking;
import io.sitelift.internal.port.link.Dependency;
import io.sitelift.internal.port.plan.Analysis;
import io.sitelift.internal.port.plan.Plan;
import io.sitelift.internal.port.plan.PortedFile;
import io.sitelift.internal.port.style.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What it takes to get a package into the target. */
public final class Steps {
    private final List<Step> steps = new ArrayList<>();

    /**
     * One thing to do.
     *
     * @param code to paste, or a list with one entry on each line
     * @param done whether --apply has done it
     */
    public record Step(String text, String code, boolean done) {
        public List<String> lines() {
            return code.lines().toList();
        }
    }

    private Steps() {}

    public static List<Step> of(Plan plan, boolean applied) {
        Steps list = new Steps();
        Analysis analysis = plan.analysis();
        list.add(
                "Copy these files from the package to the same paths in the target.",
                plan.files().stream().map(PortedFile::path),
                applied);
        list.add(
                "Add these custom properties to the :root rules of " + Conventions.STYLES + ".",
                Stream.of(plan.cssAdditions().strip()),
                applied);
        for (AutoBlocking rule : analysis.autoBlocking()) {
            if (rule.state() != AutoBlocking.State.IN_TARGET) {
                list.add(
                        "Add this to " + Conventions.ENTRY + ": any import at the top, and the rest in "
                                + rule.function() + ". " + rule.note(),
                        Stream.of(rule.code()),
                        applied && rule.state() == AutoBlocking.State.ADDED);
            }
        }
        list.byHand(plan, analysis);
        return List.copyOf(list.steps);
    }

    private void byHand(Plan plan, Analysis analysis) {
        add(
                "Correct these scripts, which were copied unread.",
                analysis.blockFiles().stream()
                        .filter(file -> !file.fault().isEmpty())
                        .map(file -> file.path() + ": " + file.fault()),
                false);
        add(
                "Supply these imports.",
                analysis.dependencies().stream()
                        .filter(found -> found.outcome() == Dependency.Outcome.MISSING)
                        .map(found -> found.label() + ": " + found.note()),
                false);
        add(
                "Set up this state before the block loads.",
                analysis.findings().stream()
                        .filter(finding -> finding.topic() == CodeFinding.Topic.STATE)
                        .map(finding -> finding.subject() + ": " + finding.advice()),
                false);
        add(
                "Allow these addresses in the content security policy in head.html, or install their packages.",
                analysis.libraries().stream()
                        .filter(library -> !library.allowed())
                        .map(library -> library.address()),
                false);
        add(
                "Give these custom properties a value. Neither project has one.",
                analysis.variables().stream()
                        .filter(variable -> variable.outcome() == Variable.Outcome.UNDEFINED)
                        .map(Variable::name),
                false);
        add(
                "Load these fonts in the target if their licences allow it. No font that the whole site uses is copied.",
                analysis.variables().stream()
                        .filter(variable -> variable.outcome() == Variable.Outcome.ADDED
                                && variable.kind() == Variable.Kind.TYPE
                                && variable.value().matches("[\"'a-zA-Z][^(]*,.*"))
                        .map(Variable::value),
                false);
        add("Add these keys to the site's placeholders sheet.", analysis.placeholders().stream(), false);
        if (plan.target().files().has("component-definition.json")) {
            add(
                    "Register the block for the Universal Editor: give it a model, list it in the section's filter, and run:",
                    Stream.of("npm run build:json"),
                    false);
        }
        add("Run the target's linters.", Stream.of("npm run lint"), false);
    }

    private void add(String text, Stream<String> lines, boolean done) {
        String code = String.join("\n", lines.distinct().toList());
        if (!code.isEmpty()) {
            steps.add(new Step(text, code, done));
        }
    }
}
