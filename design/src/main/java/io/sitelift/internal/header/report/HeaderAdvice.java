package io.sitelift.internal.header.report;

import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.FontStacks;
import io.sitelift.internal.header.polish.Polisher;
import io.sitelift.internal.header.polish.Preview;
import io.sitelift.internal.header.repo.Repository;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.Menu;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.header.source.SourceHeader;
import io.sitelift.internal.header.source.TextStyle;
import io.sitelift.internal.header.source.View;
import io.sitelift.internal.header.write.Artwork;
import io.sitelift.internal.header.write.NavDocument;
import io.sitelift.internal.url.Url;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is left to do by hand, and what would make the next run better. */
public record HeaderAdvice(Design design, Artwork artwork, Repository repository) {
    private static final int NAMED = 6;
    private static final Pattern GENERIC =
            Pattern.compile("(?i)(ui-)?(sans-serif|serif|monospace)|system-ui|-apple-system");

    /** The first choice of each stack, and any web font behind it. */
    List<HeaderReport.Font> fonts() {
        Stream<TextStyle> menus =
                design.items().map(Item::menu).filter(Objects::nonNull).map(Menu::look);
        return Stream.concat(
                        design.items().flatMap(item -> item.runs().stream()).map(Item.Run::look), menus)
                .map(TextStyle::family)
                .distinct()
                .flatMap(stack -> {
                    List<String> names = FontStacks.names(stack);
                    return Stream.concat(
                            names.stream().limit(1),
                            names.stream().filter(name -> webFont(name).isPresent()));
                })
                .distinct()
                .filter(name -> !GENERIC.matcher(name).matches())
                .map(name -> new HeaderReport.Font(
                        name,
                        webFont(name)
                                .map(font -> font.source().isEmpty()
                                        ? "a style sheet of the page"
                                        : Url.of(font.source()).withoutQuery())
                                .orElse("")))
                .toList();
    }

    List<String> todo() {
        List<String> todo = new ArrayList<>(
                List.of("Upload nav.docx to SharePoint or Google Drive, or nav.html to da.live, and preview it."
                        + " Then delete nav.plain.html from the repository, or it hides the editors' changes."));
        add(
                todo,
                absentFonts(),
                "Check the licence of each of these fonts, then add it to fonts/ and styles/fonts.css: %s.");
        if (repository
                .text("styles/styles.css")
                .filter(css -> css.contains("--nav-height"))
                .isPresent()) {
            String wide = design.desktop().height() == design.phone().height()
                    ? ""
                    : ", and to " + design.desktop().height() + "px from a width of " + design.breakpoint() + "px";
            todo.add(
                    "Set --nav-height in styles/styles.css to " + design.phone().height() + "px" + wide
                            + ", so that the page does not jump when the header loads.");
        }
        todo.addAll(contentTodo(design, artwork));
        if (design.items()
                .flatMap(Item::hrefs)
                .map(href -> NavDocument.address(href, design.url()))
                .anyMatch(href -> href.matches("/[^?#]*\\.(html?|php|aspx?|jsp)\\b.*"))) {
            todo.add(
                    "The links in nav.plain.html have the source's paths. The nav of an import in this repository has the new ones; with any other, publish the redirects that import-content writes.");
        }
        return todo;
    }

    /** What is left however the header reaches the repository. */
    public static List<String> contentTodo(Design design, Artwork artwork) {
        List<String> todo = new ArrayList<>();
        add(
                todo,
                design.items()
                        .filter(item ->
                                item.is(Item.Sign.CONTROL) && item.href().length() < 2 && item.menu() == null)
                        .map(Item::label)
                        .toList(),
                "These lead nowhere on the source, or only run a script there. Give each a link, or remove it: %s.");
        add(
                todo,
                design.items()
                        .flatMap(Item::hrefs)
                        .filter(href -> href.matches(".*[?&][^=&]+="))
                        .map(href -> NavDocument.address(href, design.url()))
                        .toList(),
                "The search form sends its words to %s. EDS has no search of its own, so build that page.");
        add(
                todo,
                design.extraLinks().stream().map(MenuEntry::label).toList(),
                "The source hides these links on a desktop, so they are in the section \"more\", which only the phone's drawer shows. Move or remove them: %s.");
        add(
                todo,
                List.copyOf(artwork.traced()),
                "These icons are pictures of what the source draws with a font or with styles. Replace them with the original SVG files, whose licence applies: %s.");
        add(todo, List.copyOf(artwork.missing()), "These pictures could not be loaded. Supply them: %s.");
        todo.addAll(departures(design));
        return todo;
    }

    /** Where the new header differs from the source on purpose. */
    private static List<String> departures(Design design) {
        List<String> todo = new ArrayList<>();
        View view = design.source().desktop().view();
        if (!design.wholeSite() && view.overlays() && view.surfaces().stream().noneMatch(View.Surface::opaque)) {
            todo.add(
                    "The source's header is transparent and lies over the page. The new one has the colour that was behind it, so that it can be read on any page. See --nav-row-background.");
        }
        if (!design.desktop().measured()) {
            todo.add(
                    "The source has its menu down the side. The new header is a bar at the top, so review its design.");
        }
        if (!design.phone().measured()) {
            todo.add(
                    "The source shows no menu button on a phone. The new header has the brand and a menu button there, so review its design.");
        }
        return todo;
    }

    List<String> lessons(Polisher.Polished polished, Path recipe) {
        List<String> lessons = new ArrayList<>(
                List.of("The header was taken from \"" + design.source().selector()
                        + "\". If that is too much or too little, give another --header-selector."));
        if (!design.source().overlays().selectors().isEmpty()) {
            lessons.add("Overlays had to be dismissed. To do the same again, give --overlay-recipe " + recipe + ".");
        }
        if (!absentFonts().isEmpty()) {
            lessons.add(
                    "The spacing was fitted with a fallback font. Commit the real fonts first, and the next run fits it to them.");
        }
        if (!polished.settled()) {
            lessons.add("Corrections were left untried when the limit was reached. Raise --max-iterations.");
        }
        if (!Preview.hasRuntime(repository)) {
            lessons.add(
                    "The repository has no scripts/scripts.js, so the header was compared on a bare page, without the project's styles.");
        }
        return lessons;
    }

    private List<String> absentFonts() {
        String declared = Stream.of("styles/fonts.css", "styles/styles.css", "head.html")
                .flatMap(path -> repository.text(path).stream())
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT);
        return fonts().stream()
                .filter(font -> !font.source().isEmpty()
                        && !declared.contains(font.family().toLowerCase(Locale.ROOT)))
                .map(HeaderReport.Font::family)
                .toList();
    }

    private Optional<SourceHeader.Font> webFont(String name) {
        return design.source().fonts().stream()
                .filter(font -> font.family().equalsIgnoreCase(name))
                .findFirst();
    }

    private static void add(List<String> todo, List<String> things, String sentence) {
        List<String> distinct = things.stream().distinct().toList();
        if (!distinct.isEmpty()) {
            String more = distinct.size() > NAMED ? " and " + (distinct.size() - NAMED) + " more" : "";
            todo.add(sentence.replace("%s", distinct.stream().limit(NAMED).collect(Collectors.joining(", ")) + more));
        }
    }
}
