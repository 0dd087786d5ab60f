package io.sitelift.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.analysis.PageAnalysis;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.model.PageError;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class SlowDetectionTest {
    @Test
    void theTimeoutEndsADetectionAndMoreTimeCuresItWithoutAVisit(@TempDir Path folder) {
        JudgedSite site = new JudgedSite(folder, "card");
        PageEntry page = site.project.config().pages().get(0);

        assertThat(analysis(site, Duration.ZERO).fromRecord(page).failed()).isTrue();
        assertThat(site.folder("card").error().orElseThrow())
                .returns("timeout", PageError::code)
                .extracting(PageError::message)
                .asString()
                .contains("not detected", "--timeout");

        assertThat(analysis(site, Duration.ofHours(1)).fromRecord(page).failed())
                .isFalse();
        assertThat(site.folder("card").error()).isEmpty();
        assertThat(site.types("card")).contains("card");
    }

    private static PageAnalysis analysis(JudgedSite site, Duration timeout) {
        return new PageAnalysis(site.project, site.project.config(), false, new SiteJudge(site.project, timeout));
    }
}
