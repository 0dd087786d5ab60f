package io.sitelift.internal.start;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A text file of pages, one address or path to a line, as any editor saves it. */
public final class PageList {
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)#.*|^//(?:\\s.*|$)");

    private PageList() {}

    /** The pages' whole addresses, each once and otherwise exactly as listed. */
    public static List<String> read(Path file, String site) {
        List<String> lines = decode(AtomicFiles.read(file)).lines().toList();
        Set<String> pages = new LinkedHashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = COMMENT.matcher(lines.get(i)
                            .replace("\uFEFF", "")
                            .replace('\u00a0', ' ')
                            .strip())
                    .replaceFirst("")
                    .strip();
            if (!line.isEmpty()) {
                pages.add(address(line.replaceFirst("^\"(.*)\"$", "$1"), site, file + ", line " + (i + 1)));
            }
        }
        if (pages.isEmpty()) {
            throw SiteliftException.badInput(file + " lists no page. Put one address or path on each line.");
        }
        return List.copyOf(pages);
    }

    private static String address(String line, String site, String place) {
        if (line.startsWith("<") || line.chars().anyMatch(Character::isISOControl)) {
            throw SiteliftException.badInput(
                    place + " is not one address or path. Save the list as plain text, with one page on each line.");
        }
        try {
            return SiteAddress.page(line, site);
        } catch (SiteliftException refusal) {
            throw SiteliftException.badInput(place + ": " + refusal.getMessage(), refusal);
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || bytes[0] == 0) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
