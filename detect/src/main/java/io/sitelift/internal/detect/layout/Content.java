package io.sitelift.internal.detect.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A block's atoms, sorted by kind. */
public final class Content {
    private final List<Atom> atoms;
    private final List<Atom> texts;
    private final int length;
    private final @Nullable Atom title;

    Content(List<Atom> atoms) {
        this.atoms = atoms;
        texts = of(Atom.Kind.TEXT);
        length = texts.stream().mapToInt(Atom::length).sum();
        title = texts.stream()
                .filter(text -> text.text().codePoints().anyMatch(Character::isLetterOrDigit))
                .reduce((best, next) -> next.outranks(best) ? next : best)
                .orElse(null);
    }

    public List<Atom> of(Atom.Kind kind) {
        return atoms.stream().filter(atom -> atom.is(kind)).toList();
    }

    public int count(Atom.Kind kind) {
        return count(atom -> atom.is(kind));
    }

    public int count(Predicate<Atom> test) {
        return (int) atoms.stream().filter(test).count();
    }

    public boolean has(Atom.Kind kind) {
        return has(atom -> atom.is(kind));
    }

    public boolean has(Predicate<Atom> test) {
        return atoms.stream().anyMatch(test);
    }

    public List<Atom> texts() {
        return texts;
    }

    /** The length of its text, without that of buttons. */
    public int length() {
        return length;
    }

    /** The most prominent text. */
    public Optional<Atom> title() {
        return Optional.ofNullable(title);
    }

    public double titleSize() {
        return title == null ? 0 : title.fontSize();
    }

    /** Whether one short text stands out from another. */
    public boolean titled() {
        Atom lead = title;
        return lead != null && lead.length() <= 160 && texts.stream().anyMatch(lead::outranks);
    }

    /** Whether the most prominent text stands below a longer one, as a signature does. */
    public boolean signed() {
        Atom lead = title;
        return lead != null
                && has(text -> text.length() >= 60
                        && text.rect().bottom() <= lead.rect().y());
    }

    public Optional<Atom> longestText() {
        return texts.stream().max(Comparator.comparingInt(Atom::length));
    }

    public Optional<Atom> largestGraphic() {
        return atoms.stream()
                .filter(Atom::isGraphic)
                .max(Comparator.comparingLong(atom -> atom.rect().area()));
    }

    /** Buttons, and links that stand alone. */
    public int actions() {
        return count(
                atom -> atom.is(Atom.Kind.BUTTON) || (atom.is(Atom.Kind.TEXT) && atom.linked() && atom.length() <= 45));
    }

    /** How many links it has of the length of a menu entry. */
    public int menuLinks() {
        return atoms.stream()
                .filter(atom ->
                        atom.linked() && !atom.text().isEmpty() && atom.length() <= 45 * Math.max(1, atom.links()))
                .mapToInt(atom -> Math.max(1, atom.links()))
                .sum();
    }

    /** The share of its text, from 0 to 1, that is links. */
    public double linkShare() {
        return length == 0
                ? 0
                : (double) texts.stream()
                                .filter(Atom::linked)
                                .mapToInt(Atom::length)
                                .sum()
                        / length;
    }

    public String text() {
        return atoms.stream()
                .filter(atom -> atom.is(Atom.Kind.TEXT) || atom.is(Atom.Kind.BUTTON))
                .map(Atom::text)
                .collect(Collectors.joining(" "))
                .strip();
    }

    public static Content of(List<Atom> atoms) {
        return new Content(atoms);
    }

    public boolean hasTitle(Predicate<Atom> test) {
        return title != null && test.test(title);
    }
}
