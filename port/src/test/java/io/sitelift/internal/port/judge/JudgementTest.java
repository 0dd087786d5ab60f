package io.sitelift.internal.port.judge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgementTest {
    @ParameterizedTest
    @CsvSource({
        "7, 19.9, MIGRATE",
        "8, 0, MIGRATE_WITH_MODIFICATIONS",
        "0, 20, MIGRATE_WITH_MODIFICATIONS",
        "15, 40, MIGRATE_WITH_MODIFICATIONS",
        "0, 40.1, REWRITE"
    })
    void theVerdictTurnsAtItsThresholds(int total, double percent, PortVerdict.Advice advice) {
        assertThat(PortVerdict.Advice.on(total, percent)).isEqualTo(advice);
    }

    @ParameterizedTest
    @CsvSource({
        "main .promo h2, true",
        ".promo__title, true",
        ".promo-container .promo-wrapper, true",
        ".promo li + li, true",
        ".promo + .promo, true",
        "h2, false",
        ".promotion, false",
        ".promo-container p, false",
        ".promo-wrapper + div, false",
        "body:has(.promo) p, false",
        "div:not(.promo), false"
    })
    void aSelectorStaysWithinTheBlockOnlyIfItsSubjectDoes(String selector, boolean within) {
        assertThat(StyleFindings.staysWithin(selector, "promo")).isEqualTo(within);
    }
}
