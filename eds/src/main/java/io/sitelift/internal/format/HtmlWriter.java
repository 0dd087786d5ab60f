package io.sitelift.internal.format;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.HeadingIds;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.render.Renderer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Writes a document as EDS delivers it, so that the dev server has nothing left to do. */
public final class HtmlWriter {
    private final Function<String, Placed> pictures;

    /**
     * Where a picture is served.
     *
     * @param width 0 if its size is unknown
     */
    public record Placed(String address, int width, int height) {}

    /** What the page's template needs. */
    public record View(
            String language,
            boolean rightToLeft,
            String title,
            List<Meta> metas,
            List<Link> links,
            String structuredData,
            String head,
            String main) {
        /** A page that says nothing of itself but its language, its title and some tags. */
        public View(String language, String title, List<Meta> metas, String head, String main) {
            this(language, false, title, metas, List.of(), "", head, main);
        }
    }

    /** A link element of the head. {@code language} is empty for the canonical one. */
    public record Link(String language, String href) {}

    /** A tag of the head. */
    public record Meta(String attribute, String name, String content) {}

    /** {@code pictures} takes a picture's source. */
    public HtmlWriter(Function<String, Placed> pictures) {
        this.pictures = pictures;
    }

    /** The {@code .plain.html} form: the sections alone. */
    public String plain(EdsDocument document) {
        Element main = Markup.holder();
        Markup markup = new Markup(new HeadingIds(), this::picture);
        for (Section section : document.sections()) {
            Element element = main.appendElement("div");
            for (Setting setting : section.settings()) {
                if (setting.key().equals("style")) {
                    Arrays.stream(setting.value().text().split(","))
                            .map(EdsNames::className)
                            .forEach(element::addClass);
                } else {
                    element.attr("data-" + EdsNames.className(setting.key()), value(setting));
                }
            }
            markup.append(section.content(), element);
        }
        return Markup.lines(main);
    }

    /** The whole page. {@code head} is the repository's head.html, or null for the usual scripts and styles. */
    public String page(EdsDocument document, @Nullable String head) {
        String title = HeadingIds.headings(document.flows())
                .findFirst()
                .map(Flow::words)
                .orElse("");
        List<Meta> metas = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (Setting setting : document.metadata()) {
            switch (setting.key()) {
                case "title" -> title = value(setting);
                case "image" -> metas.add(new Meta("property", "og:image", value(setting)));
                case "image-alt" -> metas.add(new Meta("property", "og:image:alt", value(setting)));
                case "tags" ->
                    Stream.of(value(setting).split(", "))
                            .forEach(tag -> metas.add(new Meta("property", "article:tag", tag)));
                case "html-lang", "json-ld" -> {}
                default -> {
                    if (setting.namesAPage()) {
                        links.add(new Link(setting.key().replaceFirst("canonical|hreflang-", ""), value(setting)));
                    } else {
                        metas.add(new Meta("name", setting.key(), value(setting)));
                    }
                }
            }
        }
        return Renderer.render(
                "eds-page",
                new View(
                        document.language(),
                        document.rightToLeft(),
                        title,
                        metas,
                        links,
                        document.setting("json-ld").map(EdsNames::literalJson).orElse(""),
                        Fields.text(head).strip(),
                        plain(document)));
    }

    private String value(Setting setting) {
        Span value = setting.value();
        return value.is(Span.Kind.PICTURE) ? pictures.apply(value.source()).address() : value.text();
    }

    private Element picture(Span span) {
        Placed placed = pictures.apply(span.source());
        Element picture = new Element("picture");
        Element image = picture.appendElement("img")
                .attr("loading", "lazy")
                .attr("alt", span.text())
                .attr("src", placed.address());
        if (placed.width() > 0) {
            image.attr("width", String.valueOf(placed.width())).attr("height", String.valueOf(placed.height()));
        }
        return picture;
    }
}
