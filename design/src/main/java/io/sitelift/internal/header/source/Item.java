package io.sitelift.internal.header.source;

import io.sitelift.internal.url.Url;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a header shows: a link, a logo, a sentence, a search field.
 *
 * @param id its element's handle in the open page
 * @param list the same for the element that holds it and its siblings
 * @param box what answers a click, or is painted around it
 * @param lead the graphic before its words, or in their place
 * @param href for a search field, the address that it sends its words to
 * @param name what a screen reader calls it
 * @param divider the colour of a line beside it
 * @param line one above or below it
 */
public record Item(
        int id,
        int list,
        Box box,
        List<Run> runs,
        @Nullable Graphic lead,
        @Nullable Graphic trail,
        String href,
        String name,
        @Nullable Paint paint,
        String divider,
        @Nullable Line line,
        Set<Sign> signs,
        @Nullable Menu menu) {

    /** What its markup says of it. */
    public enum Sign {
        CONTROL,
        SEARCH,
        LOGO,
        CURRENT,
        ARROW,
        MENU_BUTTON
    }

    /** A line that marks an item. */
    public record Line(Box box, String colour) {}

    /** Words with one look. */
    public record Run(String text, String href, TextStyle look, Box box, boolean wraps) {}

    public boolean is(Sign sign) {
        return signs.contains(sign);
    }

    /** The words that it shows. */
    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining(" "));
    }

    /** Its words, or else the best name that can be had for it. */
    public String label() {
        String host = Url.of(href).authority().replaceFirst("^www\\.", "");
        String kind = is(Sign.SEARCH) ? "Search" : is(Sign.MENU_BUTTON) ? "Menu" : "";
        String drawn = lead == null ? "" : lead.name().replace('-', ' ');
        String contact = href.matches("(mailto|tel):.*") ? Url.decoded(href.replaceAll("^\\w+:|\\?.*", "")) : "";
        return Stream.of(text(), name, kind, contact, drawn, host)
                .filter(word -> !word.isBlank())
                .findFirst()
                .orElse(is(Sign.CONTROL) ? "Link" : "");
    }

    public Item with(@Nullable Menu other) {
        return new Item(id, list, box, runs, lead, trail, href, name, paint, divider, line, signs, other);
    }

    public Stream<MenuEntry> entries() {
        return menu == null ? Stream.empty() : menu.all();
    }

    /** Every address that it or its menu leads to. */
    public Stream<String> hrefs() {
        return Stream.of(
                        Stream.of(href), runs.stream().map(Run::href), entries().map(MenuEntry::href))
                .flatMap(some -> some)
                .filter(address -> !address.isEmpty());
    }
}
