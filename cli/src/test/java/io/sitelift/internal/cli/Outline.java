package io.sitelift.internal.cli;

import io.sitelift.internal.url.Url;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** A page's main element as lines that leave out only what differs between the dev server and production: the addresses of pictures. */
final class Outline {
    private static final Set<String> MARKS = Set.of("strong", "em", "del", "u", "sub", "sup", "code", "a");
    private static final List<String> ATTRIBUTES = List.of("class", "id", "alt", "colspan", "rowspan");

    private Outline() {}

    static List<String> of(Path page) throws IOException {
        List<String> lines = new ArrayList<>();
        Element main = Jsoup.parse(page).expectFirst("main");
        // What keeps two numbered lists apart in Word.
        main.select("p:matchesWholeText(^\u2060$)").remove();
        add(main, "", new TreeSet<>(), lines);
        return lines;
    }

    private static void add(Element element, String path, Set<String> marks, List<String> lines) {
        for (org.jsoup.nodes.Node node : element.childNodes()) {
            if (node instanceof TextNode text && !text.isBlank()) {
                lines.add(path + " " + marks + " "
                        + text.text().replace("\u2060", "").strip());
            } else if (node instanceof Element child && MARKS.contains(child.tagName())) {
                Set<String> more = new TreeSet<>(marks);
                more.add(child.tagName() + Url.decoded(child.attr("href")));
                add(child, path, more, lines);
            } else if (node instanceof Element child && !child.nameIs("source")) {
                // Markdown wraps the entries of a list that has other lists in it.
                boolean wrapper = child.nameIs("p") && element.nameIs("li");
                String step = wrapper
                        ? ""
                        : "/" + child.tagName()
                                + ATTRIBUTES.stream()
                                        .filter(child::hasAttr)
                                        .map(name -> "[" + child.attr(name) + "]")
                                        .collect(Collectors.joining());
                if (!wrapper) {
                    lines.add(path + step + (child.nameIs("img") ? marks : ""));
                }
                add(child, path + step, marks, lines);
            }
        }
    }
}
