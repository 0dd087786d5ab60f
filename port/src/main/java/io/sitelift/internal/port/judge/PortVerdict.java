package io.sitelift.internal.port.judge;

import com.fasterxml.jackson.annotation.JsonValue;
import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.CodeFinding.Topic;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.judge.Score.Reason;
import io.sitelift.internal.port.link.AutoBlocking;
import io.sitelift.internal.port.link.BlockFiles;
import io.sitelift.internal.port.link.Dependency;
import io.sitelift.internal.port.link.Dependency.Kind;
import io.sitelift.internal.port.link.Dependency.Outcome;
import io.sitelift.internal.port.style.Variable;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;

/** Whether a block is worth porting, and how each figure came about. */
public record PortVerdict(Advice advice, int total, List<Score> scores, Share share) {
    private static final int EASY_BELOW = 8;
    private static final int PORTABLE_BELOW_PERCENT = 20;
    private static final int TIED_ABOVE_PERCENT = 40;

    /** What to do with the block. */
    public enum Advice {
        MIGRATE,
        MIGRATE_WITH_MODIFICATIONS,
        REWRITE;

        static Advice on(int total, double percent) {
            if (percent > TIED_ABOVE_PERCENT) {
                return REWRITE;
            }
            return total < EASY_BELOW && percent < PORTABLE_BELOW_PERCENT ? MIGRATE : MIGRATE_WITH_MODIFICATIONS;
        }

        @JsonValue
        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public static PortVerdict of(
            EdsProject source,
            BlockFiles ported,
            List<Variable> variables,
            List<CodeFinding> findings,
            List<AutoBlocking> rules) {
        List<Score> scores = List.of(
                dependencies(ported.dependencies()),
                conflicts(variables),
                effort(ported.dependencies(), findings, rules));
        int total = scores.stream().mapToInt(Score::value).sum();
        Share share = Share.of(source, ported, variables, findings);
        return new PortVerdict(Advice.on(total, share.percent()), total, scores, share);
    }

    private static Score dependencies(List<Dependency> all) {
        Predicate<Dependency> isHelper = found -> found.outcome() == Outcome.BROUGHT
                && (found.kind() == Kind.PROJECT_HELPER || found.kind() == Kind.EDS_CORE);
        List<String> blocks = names(
                all,
                found -> found.kind() == Kind.OTHER_BLOCK,
                found -> ProjectPaths.blockOf(found.module()).orElseThrow());
        List<String> libraries = names(all, found -> found.kind() == Kind.OUTSIDE_LIBRARY, Dependency::module);
        return Score.of(
                "Outside dependencies",
                Reason.of("Helper files that come along", 1, names(all, isHelper, Dependency::module)),
                Reason.of("Other blocks that it uses", 1, blocks),
                Reason.of("Outside libraries", 2, libraries));
    }

    private static Score conflicts(List<Variable> all) {
        List<String> added = names(all, found -> found.outcome() == Variable.Outcome.ADDED, Variable::name);
        List<String> undefined = names(all, found -> found.outcome() == Variable.Outcome.UNDEFINED, Variable::name);
        return Score.of(
                "Variable conflicts",
                Reason.of("Same name, another value", 0.5, names(all, Variable::conflict, Variable::name)),
                Reason.of("Added to the target", 0.25, added),
                Reason.of("Defined nowhere", 1, undefined));
    }

    private static Score effort(List<Dependency> all, List<CodeFinding> findings, List<AutoBlocking> rules) {
        List<String> unsettled = names(
                all,
                found -> found.outcome() == Outcome.MISSING || found.outcome() == Outcome.COMPUTED,
                Dependency::label);
        List<String> differing = names(all, found -> found.outcome() == Outcome.DIFFERS, Dependency::label);
        List<String> toAdd = names(
                rules,
                rule -> rule.state() != AutoBlocking.State.IN_TARGET,
                rule -> rule.function() + ", line " + rule.line());
        List<String> assumed = subjects(findings, Topic.HEADING, Topic.PICTURE, Topic.LINK, Topic.METADATA);
        return Score.of(
                "Effort of adapting",
                Reason.of("Imports that cannot be settled", 2, unsettled),
                Reason.capped("Functions that differ in the target", 0.5, 2, differing),
                Reason.of("Auto-blocking rules", 1, toAdd),
                Reason.of("State to set up", 1, subjects(findings, Topic.STATE)),
                Reason.capped("Hard-coded domains and paths", 0.5, 2, subjects(findings, Topic.DOMAIN, Topic.PATH)),
                Reason.capped("Assumptions about content", 0.25, 1, assumed),
                Reason.capped("Styles beyond the block", 0.25, 1, subjects(findings, Topic.LEAK, Topic.GLOBAL_STYLE)),
                Reason.capped("Hard-coded colours", 0.25, 1, subjects(findings, Topic.COLOUR)));
    }

    private static List<String> subjects(List<CodeFinding> findings, Topic... topics) {
        return names(findings, finding -> List.of(topics).contains(finding.topic()), CodeFinding::subject);
    }

    private static <T> List<String> names(List<T> all, Predicate<T> counts, Function<T, String> name) {
        return all.stream().filter(counts).map(name).toList();
    }
}
