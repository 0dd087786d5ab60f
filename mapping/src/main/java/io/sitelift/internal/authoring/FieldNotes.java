package io.sitelift.internal.authoring;

import io.sitelift.internal.mapping.EdsAuthoring;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a field's examples do what its notes tell editors to do. People write those notes, so they are what counts. */
final class FieldNotes {
    static final int USUAL_LEVEL = 3;

    private static final Pattern LEVEL = Pattern.compile("(?i)\\b(?:heading |h)([1-6])\\b");
    private static final Pattern MARKS = Pattern.compile("^#{1,6}(?= )");
    private static final Pattern QUOTATION_MARKS = Pattern.compile("^[\"“„«»‘「『❝]\\s*|\\s*[\"”“»«’」』❞]$");

    private FieldNotes() {}

    static Piece follow(EdsAuthoring.Field field, Piece piece) {
        boolean listed = field.type().equals("link") && field.notes().contains("bullet list");
        boolean unquoted = field.type().equals("quotation") && field.notes().contains("Leave out the quotation marks");
        return new Piece(
                listed ? Piece.MENU : field.type(),
                unquoted ? QUOTATION_MARKS.matcher(piece.text()).replaceAll("") : piece.text(),
                piece.address(),
                level(field));
    }

    /** Its own example, with the level that it should have. */
    static String example(EdsAuthoring.Field field) {
        return MARKS.matcher(field.example()).replaceFirst("#".repeat(level(field)));
    }

    private static int level(EdsAuthoring.Field field) {
        Matcher noted = LEVEL.matcher(field.notes());
        Matcher shown = MARKS.matcher(field.example());
        return noted.find() ? Integer.parseInt(noted.group(1)) : shown.find() ? shown.end() : USUAL_LEVEL;
    }
}
