package io.sitelift.internal.draw;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Prefix codes as RFC 1951, section 3.2.2, lays them out. */
final class Huffman {
    private static final int LONGEST_BITS = 15;

    private Huffman() {}

    /** Each symbol's length in bits. The weights must be even enough to need no more than fifteen. */
    static int[] lengths(int[] weights) {
        int[] total = Arrays.copyOf(weights, 2 * weights.length - 1);
        int[] parent = new int[total.length];
        PriorityQueue<Integer> roots = new PriorityQueue<>(
                (one, other) -> total[one] == total[other] ? one - other : total[one] - total[other]);
        IntStream.range(0, weights.length).forEach(roots::add);
        for (int node = weights.length; node < total.length; node++) {
            int one = roots.remove();
            int other = roots.remove();
            total[node] = total[one] + total[other];
            parent[one] = node;
            parent[other] = node;
            roots.add(node);
        }
        int[] depth = new int[total.length];
        for (int node = total.length - 2; node >= 0; node--) {
            depth[node] = depth[parent[node]] + 1;
        }
        return Arrays.copyOf(depth, weights.length);
    }

    /** Each symbol's code, with the bit that is sent first in the lowest place. */
    static int[] codes(int[] lengths) {
        int[] codes = new int[lengths.length];
        int next = 0;
        for (int length = 1; length <= LONGEST_BITS; length++, next <<= 1) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(next++) >>> (32 - length);
                }
            }
        }
        return codes;
    }
}
