package io.sitelift.internal.site.repository;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RetiredLooksTest {
    private static final String TEAM = "team\n  > 1 text=text\n";
    private static final String NEWS = "news is=tight\n  box\n    > 1 h3=title\n";
    private static final String TEAM_RULES = "/* team */\n.cards.team {\n  gap: 1px;\n}\n";
    private static final String NEWS_RULES = "/* news */\n.cards.news {\n  gap: 2px;\n}\n";

    @Test
    void aLookThatNoPageHasAnyMoreKeepsItsOutlineAndItsRules() {
        RetiredLooks retired = RetiredLooks.between(module(NEWS + "\n" + TEAM), module(TEAM));

        assertThat(retired.addedToOutlines(module(TEAM))).isEqualTo(module(TEAM + "\n" + NEWS));
        assertThat(retired.addedToStyles(TEAM_RULES, NEWS_RULES + "\n" + TEAM_RULES))
                .isEqualTo(TEAM_RULES + "\n" + NEWS_RULES);
    }

    @Test
    void aFurtherRunChangesNothing() {
        RetiredLooks retired = RetiredLooks.between(module(TEAM + "\n" + NEWS), module(TEAM));

        assertThat(retired.addedToOutlines(module(TEAM))).isEqualTo(module(TEAM + "\n" + NEWS));
        assertThat(retired.addedToStyles(TEAM_RULES, TEAM_RULES + "\n" + NEWS_RULES))
                .isEqualTo(TEAM_RULES + "\n" + NEWS_RULES);
    }

    private static String module(String outlines) {
        return "// A comment.\nexport default `\n" + outlines + "`;\n";
    }
}
