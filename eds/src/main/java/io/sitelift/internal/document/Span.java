package io.sitelift.internal.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a paragraph with one look, as a run is in Word.
 *
 * @param text the words, a picture's alt text, or an icon's name
 * @param source a picture's address; empty for the other kinds
 * @param href where it leads, if it is part of a link
 */
public record Span(
        Kind kind,
        String text,
        String source,
        Set<Mark> marks,
        @Nullable String href) {
    public static final Span BREAK = new Span(Kind.BREAK, "", "", Set.of(), null);

    /** What a span is. */
    public enum Kind {
        TEXT,
        BREAK,
        PICTURE,
        ICON
    }

    /** The emphasis that EDS keeps, the outermost first. */
    public enum Mark {
        STRIKE("del"),
        ITALIC("em"),
        BOLD("strong"),
        UNDERLINE("u"),
        SUBSCRIPT("sub"),
        SUPERSCRIPT("sup"),
        CODE("code");

        private final String tag;

        Mark(String tag) {
            this.tag = tag;
        }

        public String tag() {
            return tag;
        }
    }

    public Span {
        marks = marks.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(marks));
    }

    public static Span text(String text) {
        return new Span(Kind.TEXT, text, "", Set.of(), null);
    }

    public static Span link(String text, String href) {
        return text(text).linkedTo(href);
    }

    public static Span picture(String source, String alt) {
        return new Span(Kind.PICTURE, alt, source, Set.of(), null);
    }

    /** Shows the repository's {@code icons/<name>.svg}. */
    public static Span icon(String name) {
        return new Span(Kind.ICON, name, "", Set.of(), null);
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public Span linkedTo(@Nullable String other) {
        return new Span(kind, text, source, marks, other);
    }

    public Span withText(String other) {
        return new Span(kind, other, source, marks, href);
    }

    public Span withMarks(Set<Mark> others) {
        return new Span(kind, text, source, others, href);
    }

    /** The words of some spans, with a space for each line break. */
    public static String words(List<Span> spans) {
        return spans.stream()
                .map(span -> span.is(Kind.TEXT) ? span.text : span.is(Kind.BREAK) ? " " : "")
                .collect(Collectors.joining())
                .strip();
    }

    /** The spans in runs that each have one link, or none. */
    public static List<List<Span>> byLink(List<Span> spans) {
        return runs(spans, false);
    }

    /** The same with a run for each linked picture. Of a link around a picture and words, da.live keeps only the picture's. */
    public static List<List<Span>> byLinkAndKind(List<Span> spans) {
        return runs(spans, true);
    }

    private static List<List<Span>> runs(List<Span> spans, boolean picturesApart) {
        List<List<Span>> runs = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            if (i == 0
                    || !Objects.equals(spans.get(i).href, spans.get(i - 1).href)
                    || (picturesApart
                            && (spans.get(i).is(Kind.PICTURE)
                                    || spans.get(i - 1).is(Kind.PICTURE)))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(spans.get(i));
        }
        return runs;
    }
}
