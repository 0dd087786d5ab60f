package io.sitelift.internal.asset;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Mp4FilesTest {
    private static ByteBuffer film() {
        return ByteBuffer.allocate(200)
                .putInt(1)
                .put(name("mdat"))
                .putLong(24)
                .putLong(0)
                .putInt(0)
                .put(name("moov"))
                .putInt(120)
                .put(name("mvhd"))
                .putInt(1 << 24)
                .putLong(0)
                .putLong(0)
                .putInt(1000)
                .putLong(90_500);
    }

    @Test
    void theLengthIsFoundBehindALargeBoxAndInTheWideHeader() {
        assertThat(Mp4Files.seconds(film().array())).contains(90.5);
    }

    @Test
    void damagedBytesGiveALengthOrNoneAndNeverAnError() {
        Random random = new Random(4);
        int unreadable = 0;
        for (int i = 0; i < 5000; i++) {
            byte[] bytes = Arrays.copyOf(film().array(), random.nextInt(1, 201));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            unreadable += Mp4Files.seconds(bytes).isEmpty() ? 1 : 0;
        }

        assertThat(unreadable).isBetween(1, 4999);
    }

    private static byte[] name(String box) {
        return box.getBytes(StandardCharsets.US_ASCII);
    }
}
