package io.sitelift.internal.draw;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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

    private int[] out = new int[1 << 14];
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

    /** Adds pixels, given as 0xrrggbb. A photograph spends its time here, so the state is held in local variables. */
    void pixels(int[] pixels, int count) {
        makeRoom(2 * count);
        int[] words = out;
        int at = size;
        long bits = pending;
        int filled = pendingBits;
        long low = adlerLow;
        long high = adlerHigh;
        for (int i = 0; i < count; i++) {
            int red = pixels[i] >>> 16;
            int green = (pixels[i] >>> 8) & 0xff;
            int blue = pixels[i] & 0xff;
            bits |= (long) (CODES[red] | (CODES[green] << LENGTHS[red])) << filled;
            filled += LENGTHS[red] + LENGTHS[green];
            // The word is stored whether full or not, as a branch here could not be predicted.
            words[at] = (int) bits;
            at += filled >> 5;
            bits >>>= filled & 32;
            filled &= 31;
            bits |= (long) CODES[blue] << filled;
            filled += LENGTHS[blue];
            words[at] = (int) bits;
            at += filled >> 5;
            bits >>>= filled & 32;
            filled &= 31;
            high += 3 * (low + red) + 2L * green + blue;
            low += red + green + blue;
        }
        size = at;
        pending = bits;
        pendingBits = filled;
        adlerLow = low;
        adlerHigh = high;
    }

    /** Repeats the pixel that was added last. Its value is needed for the checksum. */
    void repeat(int pixel, int count) {
        for (int left = count; left > 0; left -= LONGEST_MATCH_PX) {
            int pixels = Math.min(left, LONGEST_MATCH_PX);
            put(MATCH_BITS[pixels], MATCH_LENGTHS[pixels]);
        }
        int red = pixel >>> 16;
        int green = (pixel >>> 8) & 0xff;
        long sum = (long) red + green + (pixel & 0xff);
        adlerHigh += count * (3 * adlerLow + sum + 2L * red + green) + 3 * sum * ((count * (count - 1L)) >> 1);
        adlerLow += count * sum;
    }

    byte[] finish() {
        put(CODES[END_OF_BLOCK], LENGTHS[END_OF_BLOCK]);
        put(0, -pendingBits & 7);
        put(Integer.reverseBytes((int) (((adlerHigh % ADLER_MODULUS) << 16) | (adlerLow % ADLER_MODULUS))), 32);
        ByteBuffer bytes = ByteBuffer.allocate(4 * size + pendingBits / 8).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(out, 0, size);
        for (int i = 0; i < pendingBits / 8; i++) {
            bytes.put(4 * size + i, (byte) (pending >>> (8 * i)));
        }
        return bytes.array();
    }

    private void put(int bits, int count) {
        pending |= Integer.toUnsignedLong(bits) << pendingBits;
        pendingBits += count;
        if (pendingBits >= 32) {
            makeRoom(1);
            out[size++] = (int) pending;
            pending >>>= 32;
            pendingBits -= 32;
        }
    }

    private void makeRoom(int words) {
        if (size + words >= out.length) {
            out = Arrays.copyOf(out, 2 * (size + words));
        }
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
