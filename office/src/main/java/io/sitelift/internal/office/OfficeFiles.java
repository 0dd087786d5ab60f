package io.sitelift.internal.office;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Date;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ooxml.POIXMLDocument;

/** What Word and Excel files share. */
public final class OfficeFiles {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    /** A spreadsheet reads _x0041_ as the character with that number, unless its first underscore is so written. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private static final int LONGEST_CELL = 32_767;

    private OfficeFiles() {}

    /** The text as a spreadsheet's cell can hold it. */
    public static String cellText(String text) {
        String value = legal(text);
        int end = Math.min(value.length(), LONGEST_CELL);
        boolean splitsCharacter = end < value.length() && Character.isLowSurrogate(value.charAt(end));
        return LIKE_AN_ESCAPE
                .matcher(value.substring(0, splitsCharacter ? end - 1 : end))
                .replaceAll("_x005F_");
    }

    public static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("");
    }

    /** The file without any time in it, so that the same content gives the same bytes and an edit can be told. */
    public static byte[] bytes(POIXMLDocument document) throws IOException {
        document.getProperties().getCoreProperties().setCreator("Sitelift");
        document.getProperties().getCoreProperties().setCreated(Optional.<Date>empty());
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        document.write(written);
        ByteArrayOutputStream timeless = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(written.toByteArray()));
                ZipOutputStream out = new ZipOutputStream(timeless)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(NO_TIME);
                out.putNextEntry(copy);
                in.transferTo(out);
            }
        }
        return timeless.toByteArray();
    }
}
