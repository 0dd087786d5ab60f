package io.sitelift.internal.asset;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.document.Image;
import io.sitelift.internal.model.Rect;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SvgFilesTest {
    @Test
    void scriptsGoAndADrawingWithoutASizeGetsTheOneItWasShownAt() {
        String svg =
                "<svg viewBox='0 0 20 10' onload='x()'><script>x()</script><a href='java\tscript:x()'><path d='M0 0'/></a></svg>";

        Image cleaned = SvgFiles.cleaned(svg.getBytes(StandardCharsets.UTF_8), new Rect(5, 5, 60, 60))
                .orElseThrow();

        assertThat(new String(cleaned.bytes(), StandardCharsets.UTF_8))
                .contains("viewBox", "<path", "width=\"60\"", "height=\"30\"")
                .doesNotContain("x()");
    }

    @Test
    void aHarmlessFileWithASizeStaysAsItIs() {
        byte[] svg = "<svg width='8px' height='4'><g/></svg>".getBytes(StandardCharsets.UTF_8);

        assertThat(SvgFiles.cleaned(svg, Rect.NONE).orElseThrow().bytes()).isEqualTo(svg);
    }
}
