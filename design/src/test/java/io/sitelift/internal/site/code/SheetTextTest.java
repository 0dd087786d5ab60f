package io.sitelift.internal.site.code;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheetTextTest {
    private final SheetText text = new SheetText(List.of(0, 600, 900), (name, value) -> value);

    @Test
    void aWiderWindowGetsOnlyWhatChangesThere() {
        CssSet wanted = CssSet.of(device -> switch (device) {
            case PHONE -> Css.BLOCK.with("padding-top", "8px");
            case TABLET -> Css.BLOCK.with("padding-top", "8px", "display", "flex");
            case DESKTOP -> Css.BLOCK.with("display", "flex");
        });

        assertThat(text.of(List.of(CssRule.between(".a", CssSet.BLOCK, wanted))))
                .isEqualToIgnoringWhitespace(
                        ".a { padding-top: 8px; } @media (width >= 600px) { .a { display: flex; } } @media (width >= 900px) { .a { padding-top: 0; } }");
    }

    @Test
    void aValueThatTheLinterRefusesAndNothingReplacesIsExcused() {
        assertThat(text.of(List.of(
                        CssRule.between(".a", CssSet.BLOCK, CssSet.BLOCK.with("text-align", "-webkit-center")))))
                .contains("-webkit-center; /* stylelint-disable-line */");
    }

    @Test
    void fourSidesBecomeOneDeclaration() {
        CssSet wanted = CssSet.BLOCK.with(
                "margin-top", "1px", "margin-bottom", "1px", "margin-left", "auto", "margin-right", "auto");

        assertThat(text.of(List.of(CssRule.between(".a", CssSet.BLOCK, wanted))))
                .isEqualTo(".a {\n  margin: 1px auto;\n}\n");
    }
}
