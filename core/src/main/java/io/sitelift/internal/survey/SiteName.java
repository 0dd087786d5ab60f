package io.sitelift.internal.survey;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.prompt.PlainText;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the name of a site, from its titles and from what its home page says of itself. */
final class SiteName {
    private static final int MOST_WORDS = 6;
    private static final int SHORTEST = 3;
    private static final int SHORTEST_HOST = 5;
    private static final Pattern SMALL_PRINT =
            Pattern.compile("(?i)(?:©|\\(c\\)|copyright)(?:[\\s\\d©,.:|–-]|\\(c\\)|copyright|by |@)*+(.+)");

    /** The full stops of "St. Mary" and "Pvt. Ltd" end nothing. */
    private static final Pattern END_OF_HOLDER = Pattern.compile(
            "(?i)(?<!^\\p{L}{1,2})\\.(?:\\s(?!ltd)|$)|[,|·•(]|\\s[–—-]\\s|\\s(?:19|20)\\d\\d\\b|\\ball rights\\b");

    private static final Pattern NO_NAME =
            Pattern.compile("(?i)\\b(?:logo(?:type)?|home(?: ?page)?|image|icon|index)\\b");

    private SiteName() {}

    /** {@code shared} is what most of the titles start or end with. It may as well be a town or a motto. */
    static String of(Survey survey, @Nullable String shared) {
        Optional<PageSummary> home = survey.pages(PageSummary::analysed).stream()
                .min(Comparator.comparingInt(
                        page -> page.path().replaceFirst("index\\.\\w+$", "").length()));
        String domain = survey.config().domain();
        String host = domain.replaceFirst("^\\w+://(www\\.)?", "").replaceFirst("[/?#].*", "");
        boolean local = host.isEmpty() || host.matches("(127\\.0\\.0\\.1|(.*\\.)?localhost)(:\\d+)?");
        String folder = host.contains(".localhost")
                ? host.replaceFirst("\\.localhost.*", "")
                : String.valueOf(survey.project().root().getFileName());
        Optional<String> inTitles =
                home.flatMap(page -> spellingHost(page.title(), shared, host)).or(() -> Optional.ofNullable(shared));
        return inTitles.or(() -> home.flatMap(page -> PageHead.of(survey.project(), page)
                        .first(List.of("og:site_name", "application-name"))
                        .or(() -> titleOfAll(survey))
                        .or(() -> shown(page.title(), componentsOf(survey, page)))))
                .or(() -> Optional.of(host).filter(real -> !local))
                .or(() -> home.flatMap(page -> namesIn(page.title()).findFirst()))
                .orElse(folder);
    }

    /** The shortest part of the title that spells the host's name, as "Mill-Lane Bakery" does that of milllane.example. */
    static Optional<String> spellingHost(String title, @Nullable String shared, String host) {
        String label = Stream.of(host.replaceFirst("\\.[^.]*$", "").split("\\."))
                .map(SiteName::letters)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Stream.concat(Stream.ofNullable(shared), namesIn(title))
                .filter(name -> label.length() >= SHORTEST_HOST && letters(name).contains(label))
                .min(Comparator.comparingInt(name -> letters(name).length()));
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
    }

    /**
     * A part of the title with which the logo or the small print begins, else the holder of the copyright, else what the logo
     * says.
     */
    static Optional<String> shown(String title, List<Component> chrome) {
        Optional<String> holder = texts(chrome, Component.FOOTER)
                .flatMap(text -> holder(text).stream())
                .findFirst();
        Optional<String> logo = chrome.stream()
                .filter(component -> component.type().equals(Component.HEADER))
                .flatMap(header -> header.anatomy().stream())
                .filter(part -> part.type().equals("image") || part.type().equals("heading"))
                .findFirst()
                .flatMap(part -> name(Fields.text(part.text())));
        List<String> said = Stream.concat(holder.stream(), logo.stream()).toList();
        return namesIn(title)
                .filter(name -> said.stream().anyMatch(words -> words.regionMatches(true, 0, name, 0, name.length())))
                .findFirst()
                .or(() -> holder)
                .or(() -> logo);
    }

    static Optional<String> holder(String smallPrint) {
        Matcher found = SMALL_PRINT.matcher(PlainText.line(smallPrint));
        return found.find() ? name(END_OF_HOLDER.split(found.group(1), 2)[0]) : Optional.empty();
    }

    /** A title that is the same on every page can only be about the site. */
    private static Optional<String> titleOfAll(Survey survey) {
        List<String> titles = survey.pages(PageSummary::analysed).stream()
                .map(PageSummary::title)
                .toList();
        return titles.size() > 1 && Set.copyOf(titles).size() == 1
                ? namesIn(titles.get(0)).findFirst()
                : Optional.empty();
    }

    private static List<Component> componentsOf(Survey survey, PageSummary page) {
        PageComponents result = PageResult.read(survey.project(), page.entry()).result();
        return result == null ? List.of() : result.components();
    }

    private static Stream<String> texts(List<Component> components, String type) {
        return components.stream()
                .filter(component -> component.type().equals(type))
                .flatMap(component -> component.anatomy().stream())
                .map(part -> Fields.text(part.text()));
    }

    private static Stream<String> namesIn(String title) {
        return Titles.parts(title).stream().flatMap(part -> name(part).stream());
    }

    /** "Home" or "logo" alone is no name, and "Acme logo" is Acme's. */
    private static Optional<String> name(String text) {
        String name = text.replaceFirst("(?i)[\\s_-]+logo$", "").strip();
        String telling = NO_NAME.matcher(name).replaceAll("").replaceAll("\\P{L}", "");
        boolean fileName = name.matches("(?i).*\\.(png|jpe?g|svg|gif|webp)");
        return telling.length() < SHORTEST || fileName || name.split("\\s+", -1).length > MOST_WORDS
                ? Optional.empty()
                : Optional.of(name);
    }
}
