package io.sitelift.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.files.AtomicFiles;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreenshotTest {
    @Property(tries = 30, seed = "7")
    void bandsAndNoiseOfAnyWidthSurviveBothReaders(@ForAll long seed) throws IOException {
        BufferedImage picture = picture(new Random(seed));

        byte[] png = Png.encode(picture);

        assertThat(pixels(ImageIO.read(new ByteArrayInputStream(png)))).isEqualTo(pixels(picture));
        assertThat(pixels(ScreenshotReader.read(png).orElseThrow())).isEqualTo(pixels(picture));
    }

    @Test
    void aPictureFromAnotherEncoderIsReadToo(@TempDir Path folder) throws IOException {
        ImageIO.write(picture(new Random(1)), "png", folder.resolve("in.png").toFile());

        Bitmap.read(folder.resolve("in.png")).write(folder.resolve("out.png"));

        assertThat(pixels(ImageIO.read(folder.resolve("out.png").toFile()))).isEqualTo(pixels(picture(new Random(1))));
    }

    @Test
    void aPictureThatIsCutShortOrChangedIsCalledDamaged(@TempDir Path folder) {
        byte[] png = Png.encode(picture(new Random(1)));
        byte[] wrongChecksum = png.clone();
        wrongChecksum[png.length - 17]++;

        for (byte[] damaged : List.of(Arrays.copyOf(png, png.length / 2), wrongChecksum)) {
            AtomicFiles.write(folder.resolve("in.png"), damaged);
            assertThatThrownBy(() -> Bitmap.read(folder.resolve("in.png"))).hasMessageContaining("damaged");
        }
    }

    private static BufferedImage picture(Random random) {
        int width = 1 + random.nextInt(1500);
        BufferedImage picture = new BufferedImage(width, 40, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = picture.createGraphics();
        for (int i = 0; i < 30; i++) {
            graphics.setColor(new Color(random.nextInt()));
            graphics.fillRect(random.nextInt(width) - 50, random.nextInt(40), random.nextInt(width), random.nextInt(9));
        }
        for (int x = 0; x < width; x++) {
            picture.setRGB(x, 20 + random.nextInt(2), random.nextInt());
        }
        return picture;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
