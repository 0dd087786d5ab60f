package io.sitelift.internal.judge;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.snapshot.SnapshotNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Bloom filter of a page's tags, ids, classes and attributes. It tells, without the page's snapshot, that a selector
 * cannot match there.
 */
final class PageNames {
    private static final int BITS = 1 << 15;
    private static final int PROBES = 3;
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\[([\\w-]+)(?:=(?:\"([\\w-]+)\"|'([\\w-]+)'|([\\w-]+)))?]");
    private static final Pattern BRACKETED =
            Pattern.compile("\\[[\\w-]+[~|^$*]?=(\"[\\w ./:#?=&%-]*\"|'[\\w ./:#?=&%-]*'|[\\w./-]*)]");
    private static final Pattern PSEUDO_CLASS = Pattern.compile(":[\\w-]+(\\([\\w\\s.#>+,-]*\\))?");
    private static final Pattern PLAIN = Pattern.compile("[\\w\\s.#>+~*,@-]*");
    private static final Pattern NAME = Pattern.compile("[.#@]?[\\w-]+");

    private static final Pattern SPACE = Pattern.compile("\\p{javaWhitespace}+");

    private final BitSet bits;

    private PageNames(BitSet bits) {
        this.bits = bits;
    }

    /** Empty unless a filter of this very record was saved. */
    static Optional<PageNames> read(PageFolder folder, RecordInfo info) {
        byte[] heading = info.content().getBytes(StandardCharsets.UTF_8);
        byte[] saved = Files.exists(file(folder)) ? AtomicFiles.read(file(folder)) : new byte[0];
        return saved.length == heading.length + BITS / 8 && Arrays.mismatch(saved, heading) == heading.length
                ? Optional.of(new PageNames(BitSet.valueOf(Arrays.copyOfRange(saved, heading.length, saved.length))))
                : Optional.empty();
    }

    PageNames save(PageFolder folder, RecordInfo info) {
        byte[] heading = info.content().getBytes(StandardCharsets.UTF_8);
        AtomicFiles.write(
                file(folder),
                ByteBuffer.allocate(heading.length + BITS / 8)
                        .put(heading)
                        .put(bits.toByteArray())
                        .array());
        return this;
    }

    private static Path file(PageFolder folder) {
        return folder.recordFolder().resolve("names.bin");
    }

    static PageNames of(List<SnapshotNode> nodes) {
        Set<String> names = new HashSet<>();
        for (SnapshotNode node : nodes) {
            names.add(node.name());
            node.attributes().forEach((name, value) -> {
                names.add("@" + name);
                names.add("@" + name + "--" + value.trim());
                if (name.equalsIgnoreCase("id")) {
                    names.add("#" + value);
                } else if (name.equalsIgnoreCase("class")) {
                    SPACE.splitAsStream(value).forEach(word -> names.add("." + word));
                }
            });
        }
        BitSet bits = new BitSet(BITS);
        for (String name : names) {
            for (int probe = 0, hash = hash(name); probe < PROBES; probe++) {
                bits.set(place(hash, probe));
            }
        }
        return new PageNames(bits);
    }

    /** False only if each of the selector's alternatives needs a name that the page lacks. */
    boolean mayMatch(String selector) {
        String plain = ATTRIBUTE.matcher(selector).replaceAll(PageNames::attributeAsName);
        plain = PSEUDO_CLASS.matcher(BRACKETED.matcher(plain).replaceAll(" ")).replaceAll(" ");
        return !PLAIN.matcher(plain).matches()
                || Stream.of(plain.split(",", -1))
                        .anyMatch(one -> NAME.matcher(one).results().allMatch(name -> has(name.group())));
    }

    private static String attributeAsName(MatchResult attribute) {
        return " @"
                + IntStream.rangeClosed(1, 4)
                        .mapToObj(attribute::group)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("--"))
                + " ";
    }

    private boolean has(String name) {
        int hash = hash(name);
        return IntStream.range(0, PROBES).allMatch(probe -> bits.get(place(hash, probe)));
    }

    /** Jsoup ignores the case of most names. */
    private static int hash(String name) {
        return name.toLowerCase(Locale.ROOT).hashCode();
    }

    private static int place(int hash, int probe) {
        return (int) (((hash * 0x9e3779b97f4a7c15L) >>> (49 - 15 * probe)) & (BITS - 1));
    }
}
