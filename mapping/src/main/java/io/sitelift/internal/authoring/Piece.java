package io.sitelift.internal.authoring;

import io.sitelift.internal.render.Markdown;
import org.jspecify.annotations.Nullable;

/**
 * One paragraph in a cell.
 *
 * @param kind the type of the field that it fills
 * @param level of a heading, from 1
 */
public record Piece(String kind, String text, @Nullable String address, int level) {
    /** The kind of what a person wrote as a field's example, which is Markdown already. */
    static final String EXAMPLE = "example";
    /** The kind of a required field for which the site has nothing. */
    static final String BLANK = "blank";

    /** The kind of a link in the bullet list of a nav document. */
    static final String MENU = "menu";

    public Piece(String kind, String text, @Nullable String address) {
        this(kind, text, address, FieldNotes.USUAL_LEVEL);
    }

    public boolean bullet() {
        return kind.equals(MENU);
    }

    /** Its words for a reader who sees no Markdown. */
    public String plain() {
        return kind.equals(EXAMPLE)
                ? text.replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").replaceAll("^#+ |(?<!\\\\)\\*|\\\\(?=\\p{Punct})", "")
                : text;
    }

    /** How it is set: heading, button, link, text, or insert for words that describe what goes there. */
    public String look() {
        return switch (kind) {
            case "heading", "button" -> kind;
            case "link", "video", "embed", MENU -> "link";
            case "image", "icon", BLANK -> "insert";
            default -> "text";
        };
    }

    /** A picture is described and not embedded, which would make the guide load from the old site. */
    public String markdown() {
        return switch (look()) {
            case "insert" -> "*" + Markdown.escape(text) + "*";
            case "heading" -> "#".repeat(level) + " " + Markdown.escape(text);
            case "button" -> "**" + Markdown.link(text, address) + "**";
            case "link" -> (bullet() ? "- " : "") + Markdown.link(text, address);
            default -> kind.equals(EXAMPLE) ? Markdown.inline(text) : Markdown.escape(text);
        };
    }
}
