package io.sitelift.internal.office;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.util.XMLHelper;

/** Counts a workbook's rows without loading it, which for a huge one takes minutes and gigabytes. */
public final class SheetRows {
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/[^/]+\\.xml");

    private SheetRows() {}

    /** The rows with a value on its longest sheet, up to {@code enough}; 0 for an old .xls or a damaged file. */
    public static int most(byte[] workbook, int enough) {
        int most = 0;
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                if (SHEET.matcher(part.getName()).matches()) {
                    try (InputStream sheet = zip.getInputStream(part)) {
                        most = Math.max(most, filledRows(sheet, enough));
                    }
                }
            }
            return most;
        } catch (IOException | XMLStreamException damagedOrOld) {
            return 0;
        }
    }

    private static int filledRows(InputStream sheet, int enough) throws XMLStreamException {
        XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(sheet);
        int rows = 0;
        boolean counted = false;
        while (xml.hasNext() && rows < enough) {
            String name = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (name.equals("row")) {
                counted = false;
            } else if (!counted && (name.equals("v") || name.equals("is"))) {
                counted = true;
                rows++;
            }
        }
        return rows;
    }
}
