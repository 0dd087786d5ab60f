package io.sitelift.internal.format;

import io.sitelift.internal.files.Resources;
import java.math.BigInteger;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** A Word file's styles and list definitions. */
final class WordStyles {
    static final int LIST_LEVELS = 9;
    private static final int INDENT_TWIPS = 360;

    private final XWPFNumbering numbering;
    private int lists;

    WordStyles(XWPFDocument word) {
        try {
            word.createStyles()
                    .setStyles(StylesDocument.Factory.parse(Resources.text(WordStyles.class, "styles.xml"))
                            .getStyles());
        } catch (XmlException e) {
            throw new IllegalStateException("The build's styles.xml is damaged", e);
        }
        numbering = word.createNumbering();
    }

    /** Each list needs a definition of its own, or Word counts on from the list before. */
    BigInteger newList(boolean numbered, int start) {
        CTAbstractNum definition = CTAbstractNum.Factory.newInstance();
        definition.setAbstractNumId(BigInteger.valueOf(lists++));
        for (int depth = 0; depth < LIST_LEVELS; depth++) {
            CTLvl level = definition.addNewLvl();
            level.setIlvl(BigInteger.valueOf(depth));
            level.addNewStart().setVal(BigInteger.valueOf(depth == 0 ? start : 1));
            level.addNewNumFmt().setVal(numbered ? STNumberFormat.DECIMAL : STNumberFormat.BULLET);
            level.addNewLvlText().setVal(numbered ? "%" + (depth + 1) + "." : "•");
            CTInd indent = level.addNewPPr().addNewInd();
            indent.setLeft(BigInteger.valueOf((depth + 1L) * INDENT_TWIPS));
            indent.setHanging(BigInteger.valueOf(INDENT_TWIPS));
        }
        return numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(definition, numbering)));
    }
}
