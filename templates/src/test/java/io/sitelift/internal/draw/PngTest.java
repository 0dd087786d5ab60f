package io.sitelift.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PngTest {
    @Property(tries = 40, seed = "5")
    void anyPartOfAPictureIsReadBackPixelForPixel(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        BufferedImage whole = new BufferedImage(40, 30, BufferedImage.TYPE_3BYTE_BGR);
        for (int i = 0; i < 25; i++) {
            whole.setRGB(random.nextInt(40), random.nextInt(30), random.nextInt());
        }
        BufferedImage part = whole.getSubimage(random.nextInt(10), random.nextInt(10), 30, 20)
                .getSubimage(random.nextInt(5), random.nextInt(5), 1 + random.nextInt(25), 1 + random.nextInt(15));

        BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.encode(part)));

        assertThat(pixels(read)).isEqualTo(pixels(part));
    }

    @Property(tries = 10, seed = "6")
    void grainMixedWithRunsOfAnyLengthIsReadBackPixelForPixel(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        BufferedImage picture = new BufferedImage(700, 200, BufferedImage.TYPE_3BYTE_BGR);
        int colour = 0;
        for (int i = 0, left = 0; i < 700 * 200; i++, left--) {
            if (left == 0) {
                colour = random.nextInt();
                left = random.nextInt(400) == 0 ? 1 + random.nextInt(2500) : 1;
            }
            picture.setRGB(i % 700, i / 700, colour);
        }

        byte[] png = Png.encode(picture);

        assertThat(pixels(ImageIO.read(new ByteArrayInputStream(png)))).isEqualTo(pixels(picture));
        // Unlike ImageIO, this reader compares the stream's checksum.
        assertThat(pixels(ScreenshotReader.read(png).orElseThrow())).isEqualTo(pixels(picture));
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
