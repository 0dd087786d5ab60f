package io.sitelift.internal.header.polish;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figure that migrate-header reports, on pictures whose difference is known. */
class PixelsTest {
    @ParameterizedTest
    @CsvSource({
        "100, 40, 0xffffff, 0",
        "100, 40, 0xffe7ff, 0",
        "100, 40, 0xffe6ff, 5",
        "100, 40, 0x000000, 5",
        "100, 50, 0xffffff, 20",
        "50, 40, 0x000000, 55"
    })
    void pixelsDifferBeyondTheToleranceAndWhereOnlyOnePictureReaches(int width, int height, int patch, double percent) {
        assertThat(Pixels.percentDiffering(picture(100, 40, 0xffffff), picture(width, height, patch)))
                .isEqualTo(percent);
    }

    @Test
    void theDifferenceMarksThePatchAndNothingElse() {
        BufferedImage marked = Pixels.difference(picture(100, 40, 0xffffff), picture(100, 40, 0));

        assertThat(Arrays.stream(marked.getRGB(0, 0, 100, 40, null, 0, 100))
                        .filter(pixel -> pixel != Color.WHITE.getRGB()))
                .hasSize(200);
        assertThat(marked.getRGB(10, 10)).isNotEqualTo(marked.getRGB(9, 10));
    }

    /** White, with a patch of 20 by 10 pixels. */
    private static BufferedImage picture(int width, int height, int patch) {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setColor(new Color(patch));
        graphics.fillRect(10, 10, 20, 10);
        return picture;
    }
}
