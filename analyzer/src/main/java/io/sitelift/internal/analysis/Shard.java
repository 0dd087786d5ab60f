package io.sitelift.internal.analysis;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Digests;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of {@code count} parts of a site, counted from 1. A page's part depends on its slug alone. */
public record Shard(int index, int count) {
    public static final Shard ALL = new Shard(1, 1);

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text);
        Shard shard = parts.matches()
                ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Shard(0, 0);
        if (shard.index < 1 || shard.index > shard.count) {
            throw SiteliftException.badInput(
                    "--shard takes i/n with i from 1 to n, such as 2/4, and not \"" + text + "\".");
        }
        return shard;
    }

    public boolean holds(PageEntry page) {
        return Long.remainderUnsigned(Long.parseUnsignedLong(Digests.of(page.slug()), 16), count) == index - 1;
    }
}
