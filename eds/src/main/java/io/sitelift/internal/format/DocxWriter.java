package io.sitelift.internal.format;

import io.sitelift.internal.document.Cell;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Image;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.office.OfficeFiles;
import io.sitelift.internal.prompt.PlainText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STMerge;

/** Writes a document as a Word file that EDS converts to the same blocks. */
public final class DocxWriter {
    private static final int PAGE_TWIPS = 9360;
    private static final String NAME_ROW_COLOUR = "E8EEF7";

    static {
        // Text with many ampersands or angle brackets would be saved as CDATA, which Adobe's converter drops.
        POIXMLTypeLoader.DEFAULT_XML_OPTIONS.setSaveCDataLengthThreshold(Integer.MAX_VALUE);
    }

    private final XWPFDocument word;
    private final WordStyles styles;
    private final WordLines lines;

    private DocxWriter(XWPFDocument word, EdsDocument document, Function<String, Image> pictures) {
        this.word = word;
        styles = new WordStyles(word);
        lines = new WordLines(word, document, pictures);
    }

    /** {@code pictures} gives, for a picture's source, a PNG, JPEG or GIF: Word shows no other kind everywhere. */
    public static byte[] write(EdsDocument document, Function<String, Image> pictures) {
        try (XWPFDocument word = new XWPFDocument()) {
            DocxWriter writer = new DocxWriter(word, document, pictures);
            List<List<Flow>> sections = document.authored();
            for (int i = 0; i < sections.size(); i++) {
                if (i > 0) {
                    word.createParagraph().createRun().setText("---");
                }
                writer.append(sections.get(i), null, PAGE_TWIPS);
            }
            return OfficeFiles.bytes(word);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Appends to a cell, or without one to the body. */
    private void append(List<Flow> flows, @Nullable XWPFTableCell cell, int twips) {
        Supplier<XWPFParagraph> paragraphs = cell == null ? word::createParagraph : cell::addParagraph;
        // A spacer has no run: with an empty one, Adobe's converter drops it, merges lists and moves them across
        // blocks.
        Runnable spacer = cell == null ? word::createParagraph : cell::addParagraph;
        Flow previous = null;
        for (Flow flow : flows) {
            if (previous != null) {
                keepApart(previous, flow, paragraphs, spacer);
            }
            previous = flow;
            if (flow instanceof Flow.EdsBlock block) {
                table(named(block), true, cell, twips);
                spacer.run();
            } else if (flow instanceof Flow.Grid grid) {
                XWPFTable table = table(grid.rows(), false, cell, twips);
                table.getRow(0).setRepeatHeader(grid.headed());
                spacer.run();
            } else {
                text(flow, paragraphs, twips);
            }
        }
    }

    private static void keepApart(Flow one, Flow next, Supplier<XWPFParagraph> paragraphs, Runnable spacer) {
        boolean listings = one instanceof Flow.Code && next instanceof Flow.Code;
        if (listings || (isNumbered(one) && isNumbered(next) && ((Flow.Bullets) next).start() == 1)) {
            // Markdown joins these across any empty paragraph, so theirs holds an invisible character.
            paragraphs.get().createRun().setText(EdsNames.WORD_JOINER);
        } else if (one instanceof Flow.Bullets && next instanceof Flow.Bullets) {
            spacer.run();
        }
    }

    private static boolean isNumbered(Flow flow) {
        return flow instanceof Flow.Bullets list && list.entries().get(0).numbered();
    }

    private void text(Flow flow, Supplier<XWPFParagraph> paragraphs, int twips) {
        if (flow instanceof Flow.Bullets bullets) {
            BigInteger bulleted = styles.newList(false, 1);
            BigInteger numbered = styles.newList(true, bullets.start());
            for (Flow.Bullet bullet : bullets.entries()) {
                XWPFParagraph paragraph = paragraphs.get();
                paragraph.setNumID(bullet.numbered() ? numbered : bulleted);
                paragraph.setNumILvl(BigInteger.valueOf(Math.min(bullet.depth(), WordStyles.LIST_LEVELS - 1)));
                lines.write(bullet.spans(), paragraph, twips);
            }
        } else if (flow instanceof Flow.Code code) {
            code.text()
                    .lines()
                    .forEach(line ->
                            styled(paragraphs.get(), "CodeBlock").createRun().setText(OfficeFiles.legal(line)));
        } else if (flow instanceof Flow.Heading heading) {
            lines.heading(heading, styled(paragraphs.get(), "Heading" + heading.level()), twips);
        } else {
            XWPFParagraph paragraph = flow instanceof Flow.Quote ? styled(paragraphs.get(), "Quote") : paragraphs.get();
            lines.write(flow.allSpans().toList(), paragraph, twips);
        }
    }

    private static XWPFParagraph styled(XWPFParagraph paragraph, String style) {
        paragraph.setStyle(style);
        return paragraph;
    }

    /** The name row, then the block's rows, each stretched to the widest. */
    private static List<List<Cell>> named(Flow.EdsBlock block) {
        int width = Math.max(1, block.rows().stream().mapToInt(List::size).max().orElse(1));
        String title = PlainText.capitalised(block.title());
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Cell> cells : Stream.concat(Stream.of(List.of(Cell.of(Span.text(title)))), block.rows().stream())
                .toList()) {
            List<Cell> row = new ArrayList<>(cells);
            row.set(row.size() - 1, new Cell(row.get(row.size() - 1).content(), width - row.size() + 1, 1));
            rows.add(row);
        }
        return rows;
    }

    private XWPFTable table(List<List<Cell>> rows, boolean block, @Nullable XWPFTableCell outer, int twips) {
        List<List<Slots.Slot>> slots = Slots.of(rows);
        int columns = Math.max(
                1,
                slots.stream()
                        .mapToInt(row -> row.stream()
                                .mapToInt(slot -> slot.cell().columns())
                                .sum())
                        .max()
                        .orElse(1));
        XWPFTable table = outer == null
                ? word.createTable()
                : new XWPFTable(outer.getCTTc().addNewTbl(), outer);
        table.removeRow(0);
        table.setStyleID("TableGrid");
        table.setWidth(twips);
        CTTbl xml = table.getCTTbl();
        xml.addNewTblGrid();
        IntStream.range(0, columns)
                .forEach(i -> xml.getTblGrid().addNewGridCol().setW(BigInteger.valueOf(twips / columns)));
        for (List<Slots.Slot> line : slots) {
            boolean nameRow = block && table.getNumberOfRows() == 0;
            XWPFTableRow row = table.insertNewTableRow(table.getNumberOfRows());
            for (Slots.Slot slot : line) {
                XWPFTableCell cell = row.createCell();
                fill(cell, slot, twips / columns * slot.cell().columns());
                if (nameRow) {
                    cell.setColor(NAME_ROW_COLOUR);
                }
            }
        }
        return table;
    }

    private void fill(XWPFTableCell cell, Slots.Slot slot, int twips) {
        cell.setWidth(String.valueOf(twips));
        CTTcPr properties = cell.getCTTc().getTcPr();
        if (slot.cell().columns() > 1) {
            properties.addNewGridSpan().setVal(BigInteger.valueOf(slot.cell().columns()));
        }
        if (slot.cell().rows() > 1) {
            properties.addNewVMerge().setVal(slot.continued() ? STMerge.CONTINUE : STMerge.RESTART);
        }
        if (!slot.continued() && !slot.cell().content().isEmpty()) {
            cell.removeParagraph(0);
            append(slot.cell().content(), cell, twips);
        }
    }
}
