package io.sitelift.internal.format;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.HeadingIds;
import io.sitelift.internal.document.Image;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.office.OfficeFiles;
import io.sitelift.internal.url.Url;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.text.Bidi;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.UnderlinePatterns;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHyperlinkRun;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;

/** Writes spans as Word's runs, links, bookmarks and pictures. */
final class WordLines {
    private static final int TWIPS_PER_PX = 15;
    private static final int CELL_PADDING_PX = 16;
    private static final int TALLEST_PX = 480;

    private final XWPFDocument word;
    private final Function<String, Image> pictures;
    private final HeadingIds ids = new HeadingIds();
    private final Set<String> linked;
    private final boolean rightToLeft;
    private int bookmarks;

    WordLines(XWPFDocument word, EdsDocument document, Function<String, Image> pictures) {
        this.word = word;
        this.pictures = pictures;
        rightToLeft = document.rightToLeft();
        linked = document.allSpans().map(span -> Fields.text(span.href())).collect(Collectors.toSet());
    }

    /** EDS renames a bookmark after its heading's words alone, so a repeated heading gets none and its links keep their id. */
    void heading(Flow.Heading heading, XWPFParagraph paragraph, int twips) {
        String id = ids.next(heading);
        if (!id.isEmpty() && linked.contains("#" + id) && id.equals(HeadingIds.plain(heading.words()))) {
            CTBookmark bookmark = paragraph.getCTP().addNewBookmarkStart();
            bookmark.setName(id);
            bookmark.setId(BigInteger.valueOf(bookmarks++));
            paragraph.getCTP().addNewBookmarkEnd().setId(bookmark.getId());
        }
        write(heading.spans(), paragraph, twips);
    }

    void write(List<Span> spans, XWPFParagraph paragraph, int twips) {
        if (runsLeftwards(Span.words(spans))) {
            paragraph.getCTPPr().addNewBidi();
        }
        for (List<Span> run : Span.byLink(spans)) {
            String href = run.get(0).href();
            CTHyperlink link = href == null ? null : link(href, paragraph);
            for (Span span : run) {
                XWPFRun piece =
                        link == null ? paragraph.createRun() : new XWPFHyperlinkRun(link, link.addNewR(), paragraph);
                if (link != null) {
                    piece.setStyle("Hyperlink");
                }
                span.marks().stream().sorted().forEach(mark -> mark(mark, piece));
                if (span.is(Span.Kind.TEXT) && runsLeftwards(span.text())) {
                    markLeftwards(span, piece);
                }
                switch (span.kind()) {
                    case TEXT -> piece.setText(OfficeFiles.legal(EdsNames.literal(span.text())));
                    case ICON -> piece.setText(":" + span.text() + ":");
                    case BREAK -> piece.addBreak();
                    case PICTURE -> picture(span, piece, twips);
                }
            }
        }
    }

    /** Words in a right-to-left script, on a page of that direction or at the start of the text. */
    private boolean runsLeftwards(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                && (rightToLeft || !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight());
    }

    /** Word has separate emphasis for such runs. */
    private static void markLeftwards(Span span, XWPFRun run) {
        if (span.marks().contains(Span.Mark.BOLD)) {
            run.setComplexScriptBold(true);
        }
        if (span.marks().contains(Span.Mark.ITALIC)) {
            run.setComplexScriptItalic(true);
        }
        CTR xml = run.getCTR();
        (xml.isSetRPr() ? xml.getRPr() : xml.addNewRPr()).addNewRtl();
    }

    private CTHyperlink link(String href, XWPFParagraph paragraph) {
        CTHyperlink link = paragraph.getCTP().addNewHyperlink();
        if (href.startsWith("#")) {
            link.setAnchor(href.length() == 1 ? "_top" : href.substring(1));
        } else {
            link.setId(word.getPackagePart()
                    .addExternalRelationship(Url.strict(href), XWPFRelation.HYPERLINK.getRelation())
                    .getId());
        }
        return link;
    }

    private static void mark(Span.Mark mark, XWPFRun run) {
        switch (mark) {
            case BOLD -> run.setBold(true);
            case ITALIC -> run.setItalic(true);
            case STRIKE -> run.setStrikeThrough(true);
            case UNDERLINE -> run.setUnderline(UnderlinePatterns.SINGLE);
            case SUBSCRIPT -> run.setVerticalAlignment("subscript");
            case SUPERSCRIPT -> run.setVerticalAlignment("superscript");
            case CODE -> run.setFontFamily("Consolas");
        }
    }

    private void picture(Span span, XWPFRun run, int twips) {
        Image image = pictures.apply(span.source());
        double room = Math.max(CELL_PADDING_PX, twips / TWIPS_PER_PX - CELL_PADDING_PX);
        double scale = Math.min(1, Math.min(room / image.width(), (double) TALLEST_PX / image.height()));
        PictureType type = switch (image.extension()) {
            case "jpg" -> PictureType.JPEG;
            case "gif" -> PictureType.GIF;
            default -> PictureType.PNG;
        };
        try {
            run.addPicture(
                    new ByteArrayInputStream(image.bytes()),
                    type,
                    "",
                    (int) (image.width() * scale * Units.EMU_PER_PIXEL),
                    (int) (image.height() * scale * Units.EMU_PER_PIXEL));
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException("A picture in memory could not be embedded", e);
        }
        run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr().setDescr(OfficeFiles.legal(span.text()));
    }
}
