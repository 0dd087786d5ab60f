package io.sitelift.internal.analysis;

import io.sitelift.internal.error.ExitStatus;
import java.io.Serializable;

/** How many pages were recorded anew, judged from their records, and failed. */
public record AnalysisSummary(int recorded, int reused, int failed) implements Serializable {
    public static final AnalysisSummary NONE = new AnalysisSummary(0, 0, 0);

    public ExitStatus status() {
        return failed == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    public String sentence() {
        int pages = recorded + reused + failed;
        return pages + (pages == 1 ? " page: " : " pages: ") + recorded + " recorded, " + reused
                + " taken from their records, " + failed + " failed.";
    }

    public AnalysisSummary plus(AnalysisSummary other) {
        return new AnalysisSummary(recorded + other.recorded, reused + other.reused, failed + other.failed);
    }

    public AnalysisSummary with(PageOutcome outcome) {
        if (outcome.failed()) {
            return new AnalysisSummary(recorded, reused, failed + 1);
        }
        return outcome.visited()
                ? new AnalysisSummary(recorded + 1, reused, failed)
                : new AnalysisSummary(recorded, reused + 1, failed);
    }
}
