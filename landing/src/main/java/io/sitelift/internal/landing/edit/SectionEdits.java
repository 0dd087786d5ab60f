package io.sitelift.internal.landing.edit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.plan.Inference;
import io.sitelift.internal.landing.plan.SectionStyle;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.prompt.PlainText;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** Adds, removes and moves sections, and changes their kind and columns. */
final class SectionEdits {
    private static final String PLACE =
            "(?:right |just |directly |immediately )?(before|above|after|below|under) (.+)|(?:up |down )?(?:to|at) the (top|start|beginning|bottom|end)(?: of the page)?";
    private static final String COUNT = "(\\d+|one|two|three|four|five|six)";
    private static final String COLUMNS = "(?:an? )?" + COUNT + "(?:-| )col(?:umn)?s?(?: (?:grid|layout))?";
    private static final String FROM_TO = "(?: from \\w+(?: columns?)?)?(?: (?:to|in|into|as|use|have))? ";
    private static final int NEW_ITEMS = 3;

    static final List<Rule> RULES = List.of(
            Rule.of(
                    "(?:use )" + COLUMNS + " (?:for|in) (.+)",
                    (said, page) -> columns(said.group(2), said.group(1), page)),
            Rule.of(
                    "(?:make|change|set|show|put|display|turn) (.+?)(?: grid| layout)?" + FROM_TO + COLUMNS,
                    (said, page) -> columns(said.group(1), said.group(2), page)),
            Rule.of(
                    "(?:change|set) (.+?) columns to " + COUNT,
                    (said, page) -> columns(said.group(1), said.group(2), page)),
            Rule.of("(?:add|insert) (.+?)(?: (?:" + PLACE + "))?", SectionEdits::add),
            Rule.of("(?:remove|delete|drop|get rid of|take out|leave out) (.+)", SectionEdits::remove),
            Rule.of("(?:swap|switch) (the .+?) (?:and|with) ((?!an? ).+)", SectionEdits::swap),
            Rule.of("(?:move|put|place) (.+?)(?: to)? (?:" + PLACE + ")", SectionEdits::move),
            Rule.of(
                    "(?:make|change|turn|replace|convert|swap) (.+?) (?:(?:to|into|with|for) (?:use )?|(?=an? ))(.+)",
                    (said, page) -> changeKind(said.group(1), said.group(2), page)),
            Rule.of("use (.*?hero)(?: instead.*)?", (said, page) -> changeKind("hero", said.group(1), page)));

    private SectionEdits() {}

    private static String columns(String name, String count, PageSpec page) {
        PageSection section = SectionNames.find(name, page);
        int columns = SectionStyle.count(count);
        if (!SectionStyle.fitsGrid(columns)
                || section.items().isEmpty()
                || Inference.kind(section).matches("faq|stats|form|navigation|footer")) {
            throw new NotApplied(
                    SectionStyle.fitsGrid(columns)
                            ? section.name() + " is not a grid of items."
                            : "A grid has 1, 2, 3, 4 or 6 columns.");
        }
        Field.set(section.fields(), Field.LAYOUT, columns + "-column grid");
        return "Set " + section.name() + " in " + PlainText.count(columns, "column") + ".";
    }

    private static String add(Matcher said, PageSpec page) {
        String name = SectionNames.bare(said.group(1));
        Optional<Kind> known = Kind.called(name);
        if (known.isEmpty() && !said.group(1).matches("(?i)(an?|another) .* section")) {
            throw new NotApplied("Sitelift adds sections, such as "
                    + Kind.ALL.stream().map(Kind::id).collect(Collectors.joining(", ")) + ". It writes no text.");
        }
        Kind kind = known.or(() -> Kind.withId(Kind.TEXT)).orElseThrow();
        PageSection section = PageSection.of(
                kind.id().matches("text|cards|features") ? PlainText.capitalised(name) : kind.name(), kind.id());
        fillIn(section, kind);
        int place = place(said, page, kind.id().matches("navigation|.*hero") ? "top" : "end", kind.id());
        page.sections().add(place, section);
        return "Added " + section.name() + " as section " + (place + 1) + ", with placeholders to fill in.";
    }

    private static String remove(Matcher said, PageSpec page) {
        PageSection section = SectionNames.find(said.group(1), page);
        if (page.sections().size() == 1) {
            throw new NotApplied("A page needs one section at least.");
        }
        page.sections().remove(SectionNames.place(section, page));
        return "Removed " + section.name() + ".";
    }

    private static String move(Matcher said, PageSpec page) {
        PageSection section = SectionNames.find(said.group(1), page);
        int from = SectionNames.place(section, page);
        int to = place(said, page, "end", Inference.kind(section));
        page.sections().remove(from);
        to -= to > from ? 1 : 0;
        page.sections().add(to, section);
        return "Moved " + section.name() + " to place " + (to + 1) + ".";
    }

    private static String swap(Matcher said, PageSpec page) {
        PageSection one = SectionNames.find(said.group(1), page);
        PageSection other = SectionNames.find(said.group(2), page);
        Collections.swap(page.sections(), SectionNames.place(one, page), SectionNames.place(other, page));
        return "Swapped " + one.name() + " and " + other.name() + ".";
    }

    /** The top and the end of a page lie between its navigation and its footer. */
    private static int place(Matcher said, PageSpec page, String usual, String kind) {
        if (said.group(2) != null) {
            return SectionNames.place(SectionNames.find(said.group(3), page), page)
                    + (said.group(2).matches("(?i)before|above") ? 0 : 1);
        }
        List<PageSection> all = page.sections();
        if (Objects.requireNonNullElse(said.group(4), usual).matches("(?i)bottom|end")) {
            return all.size()
                    - (!kind.equals(Kind.FOOTER)
                                    && Inference.kind(all.get(all.size() - 1)).equals(Kind.FOOTER)
                            ? 1
                            : 0);
        }
        return !kind.equals(Kind.NAVIGATION) && Inference.kind(all.get(0)).equals(Kind.NAVIGATION) ? 1 : 0;
    }

    private static String changeKind(String name, String wanted, PageSpec page) {
        String called = SectionNames.bare(wanted);
        boolean hero = SectionNames.bare(name).matches("(?i)hero( image| picture)?")
                && called.matches("(?i)(background )?video( background)?");
        Kind kind = Kind.called(hero ? Kind.VIDEO_HERO : called)
                .orElseThrow(
                        () -> new NotApplied(
                                "\"" + called
                                        + "\" is not a kind of section, and Sitelift writes no text. To replace words, put them in quotes."));
        PageSection section = SectionNames.find(hero ? "hero" : name, page);
        section.fields().put(Field.KIND, kind.id()).remove(Field.COMPONENT);
        if (kind.needs().contains(Field.VIDEO) && section.text(Field.VIDEO).isEmpty()) {
            section.fields().put(Field.VIDEO, Field.placeholder(Field.VIDEO));
            return "Made " + section.name() + " a " + kind.id() + " section. Its video is a placeholder to fill in.";
        }
        return "Made " + section.name() + " a " + kind.id() + " section.";
    }

    private static void fillIn(PageSection section, Kind kind) {
        kind.needs().forEach(field -> section.fields().put(field, Field.placeholder(field)));
        for (int i = 0; i < NEW_ITEMS && !kind.itemNeeds().isEmpty(); i++) {
            ObjectNode item = section.fields().withArray(Field.ITEMS).addObject();
            kind.itemNeeds()
                    .forEach(field -> item.put(field, field.equals(Field.LINK) ? "#" : Field.placeholder(field)));
        }
    }
}
