package io.sitelift.internal.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Text in the encodings that people's editors and spreadsheets save. */
public final class TextFiles {
    private TextFiles() {}

    /** UTF-8, UTF-16 with or without its mark, or else Windows-1252. Every line end becomes a line feed. */
    public static String decode(byte[] bytes) {
        String text;
        if (isLittleEndian(bytes)) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (isBigEndian(bytes)) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            text = utf8(bytes).orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
        }
        return (text.startsWith("\ufeff") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Whether the bytes are not Unicode, so that {@link #decode} has to guess their code page. */
    public static boolean isCodePage(byte[] bytes) {
        return !isLittleEndian(bytes) && !isBigEndian(bytes) && utf8(bytes).isEmpty();
    }

    private static boolean isLittleEndian(byte[] bytes) {
        return bytes.length > 1 && ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || bytes[1] == 0);
    }

    private static boolean isBigEndian(byte[] bytes) {
        return bytes.length > 1 && ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || bytes[0] == 0);
    }

    private static Optional<String> utf8(byte[] bytes) {
        try {
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }
}
