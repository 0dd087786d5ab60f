package io.sitelift.internal.draw;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Compresses a PNG's rows as a zlib stream (RFC 1950 and 1951) whose only matches are runs of equal pixels. Most of a
 * filtered page is such runs. zlib would hash each of their bytes, while here a run costs the same at any length.
 */
final class PixelDeflater {
    private static final int ADLER_MODULUS = 65_521;
    private static final int END_OF_BLOCK = 256;
    private static final int LONGEST_MATCH_PX = 86;
    private static final int[] LENGTH_CODE_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    /** The code lengths for the distances 1, 2 and 3. Only 3 is used, but a code needs two members. */
    private static final int[] DISTANCE_LENGTHS = {1, 0, 1};

    private static final int[] LENGTHS = Huffman.lengths(weights());
    private static final int[] CODES = Huffman.codes(LENGTHS);
    private static final int[] MATCH_BITS = new int[LONGEST_MATCH_PX + 1];
    private static final int[] MATCH_LENGTHS = new int[LONGEST_MATCH_PX + 1];

    private byte[] out = new byte[1 << 16];
    private int size;
    private long pending;
    private int pendingBits;
    private long adlerLow = 1;
    private long adlerHigh;

    static {
        for (int pixels = 1; pixels <= LONGEST_MATCH_PX; pixels++) {
            int beyondShortest = pixels * 3 - 3;
            int extra = pixels == LONGEST_MATCH_PX ? 0 : Math.max(0, 29 - Integer.numberOfLeadingZeros(beyondShortest));
            int symbol = pixels == LONGEST_MATCH_PX ? 285 : 257 + 4 * extra + (beyondShortest >> extra);
            int distanceThree = 1 << extra;
            MATCH_BITS[pixels] =
                    CODES[symbol] | (((beyondShortest & (distanceThree - 1)) | distanceThree) << LENGTHS[symbol]);
            MATCH_LENGTHS[pixels] = LENGTHS[symbol] + extra + 1;
        }
    }

    PixelDeflater() {
        put(0x0178, 16);
        // The last block, with a code of its own, whose lengths follow as four bits each.
        put(0b101, 3);
        put(LENGTHS.length - 257, 5);
        put(DISTANCE_LENGTHS.length - 1, 5);
        put(LENGTH_CODE_ORDER.length - 4, 4);
        for (int symbol : LENGTH_CODE_ORDER) {
            put(symbol < 16 ? 4 : 0, 3);
        }
        IntStream.concat(IntStream.of(LENGTHS), IntStream.of(DISTANCE_LENGTHS))
                .forEach(length -> put(Integer.reverse(length) >>> 28, 4));
    }

    void startRow(int filter) {
        put(CODES[filter], LENGTHS[filter]);
        adlerLow = (adlerLow + filter) % ADLER_MODULUS;
        adlerHigh = (adlerHigh + adlerLow) % ADLER_MODULUS;
    }

    /** Adds a pixel, given as 0xrrggbb, one or more times. */
    void run(int pixel, int count) {
        int red = pixel >>> 16;
        int green = (pixel >>> 8) & 0xff;
        int blue = pixel & 0xff;
        put(CODES[red] | (CODES[green] << LENGTHS[red]), LENGTHS[red] + LENGTHS[green]);
        put(CODES[blue], LENGTHS[blue]);
        for (int left = count - 1; left > 0; left -= LONGEST_MATCH_PX) {
            int pixels = Math.min(left, LONGEST_MATCH_PX);
            put(MATCH_BITS[pixels], MATCH_LENGTHS[pixels]);
        }
        long sum = (long) red + green + blue;
        adlerHigh += count * (3 * adlerLow + sum + 2L * red + green) + 3 * sum * ((count * (count - 1L)) >> 1);
        adlerLow += count * sum;
    }

    byte[] finish() {
        put(CODES[END_OF_BLOCK], LENGTHS[END_OF_BLOCK]);
        put(0, -pendingBits & 7);
        put(Integer.reverseBytes((int) (((adlerHigh % ADLER_MODULUS) << 16) | (adlerLow % ADLER_MODULUS))), 32);
        int length = size + pendingBits / 8;
        put(0, 32);
        return Arrays.copyOf(out, length);
    }

    private void put(int bits, int count) {
        pending |= Integer.toUnsignedLong(bits) << pendingBits;
        pendingBits += count;
        if (pendingBits >= 32) {
            flush();
        }
    }

    private void flush() {
        if (size == out.length) {
            out = Arrays.copyOf(out, size * 2);
        }
        out[size] = (byte) pending;
        out[size + 1] = (byte) (pending >>> 8);
        out[size + 2] = (byte) (pending >>> 16);
        out[size + 3] = (byte) (pending >>> 24);
        size += 4;
        pending >>>= 32;
        pendingBits -= 32;
    }

    /** How often each symbol comes in pictures of web pages: mostly small differences, and the longest match. */
    private static int[] weights() {
        int[] weights = new int[286];
        for (int value = 0; value < END_OF_BLOCK; value++) {
            int difference = Math.abs((byte) value);
            weights[value] = difference == 0 ? 20_000 : 150 + 4200 / difference;
        }
        for (int symbol = END_OF_BLOCK; symbol < weights.length; symbol++) {
            weights[symbol] = symbol == 285 ? 7000 : symbol == 257 ? 1000 : 150;
        }
        return weights;
    }
}
