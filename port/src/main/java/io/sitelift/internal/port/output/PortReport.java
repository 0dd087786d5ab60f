package io.sitelift.internal.port.output;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.port.link.Dependency;
import io.sitelift.internal.port.plan.Analysis;
import io.sitelift.internal.port.sample.Authoring;
import io.sitelift.internal.port.verify.Check;
import java.util.List;
import java.util.Locale;

/**
 * The result of a port, as report.json holds it.
 *
 * @param written the files that were written into the target
 * @param conflicts the target's files that differ from the package's
 */
public record PortReport(
        @JsonUnwrapped Manifest manifest,
        String out,
        Application application,
        List<String> written,
        List<String> conflicts,
        @JsonUnwrapped Analysis analysis,
        List<Steps.Step> steps,
        Authoring authoring,
        List<Check> checklist) {

    /** Whether the package went into the target. */
    public enum Application {
        NOT_ASKED,
        APPLIED,
        /** It would have overwritten files that differ. */
        REFUSED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public ExitStatus status() {
        if (application == Application.REFUSED) {
            return ExitStatus.BAD_INPUT;
        }
        boolean failed = checklist.stream().anyMatch(check -> check.state() == Check.State.FAILED)
                || analysis.blockFiles().stream().anyMatch(file -> !file.fault().isEmpty())
                || analysis.dependencies().stream().anyMatch(found -> found.outcome() == Dependency.Outcome.MISSING);
        return failed ? ExitStatus.SOME_FAILED : ExitStatus.DONE;
    }
}
