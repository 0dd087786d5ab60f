import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.draw.Png;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;

/** Prints the processor time that Sitelift's PNG code and the JDK's take for the given pictures, as a line for each. */
final class PngCost {
    private static final Map<String, long[]> TOTALS = new LinkedHashMap<>();

    public static void main(String[] files) throws Exception {
        ImageIO.setUseCache(false);
        for (String name : files) {
            Path file = Path.of(name);
            BufferedImage picture = ImageIO.read(file.toFile());
            measure("writing, Sitelift", () -> Png.encode(picture));
            measure("writing, zlib at its fastest", () -> deflated(picture));
            measure("writing, ImageIO", () -> written(picture));
            measure("reading, Sitelift", () -> Bitmap.read(file));
            measure("reading, ImageIO", () -> ImageIO.read(file.toFile()));
        }
        TOTALS.forEach((job, total) -> System.out.println(job + "\t" + total[0] / 1_000_000 / files.length + " ms"
                + (total[1] == 0 ? "" : ", " + total[1] / 1000 / files.length + " KB")));
    }

    private static void measure(String job, Callable<Object> work) throws Exception {
        long[] total = TOTALS.computeIfAbsent(job, first -> new long[2]);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Object result = work.call();
        total[0] += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        total[1] += result instanceof byte[] bytes ? bytes.length : 0;
    }

    /** The least that a library on top of zlib must do: take each row from the one above, and compress that. */
    private static byte[] deflated(BufferedImage picture) throws IOException {
        byte[] pixels = ((DataBufferByte) picture.getRaster().getDataBuffer()).getData();
        byte[] row = new byte[picture.getWidth() * 3];
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(file, new Deflater(Deflater.BEST_SPEED), 1 << 16)) {
            for (int start = row.length; start < pixels.length; start += row.length) {
                for (int i = 0; i < row.length; i++) {
                    row[i] = (byte) (pixels[start + i] - pixels[start + i - row.length]);
                }
                out.write(row);
            }
        }
        return file.toByteArray();
    }

    private static byte[] written(BufferedImage picture) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", file);
        return file.toByteArray();
    }
}
