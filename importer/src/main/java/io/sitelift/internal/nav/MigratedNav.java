package io.sitelift.internal.nav;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Reads the nav document that migrate-header left in a repository, with whatever a person has changed in it since. */
public final class MigratedNav {
    public static final String FILE = "nav.plain.html";

    private final Path repository;
    private final Path folder;
    private final String mount;
    private final Map<String, byte[]> pictures = new HashMap<>();

    private MigratedNav(Path repository, String mount) {
        this.repository = repository;
        this.mount = mount;
        folder = repository.resolve(mount.replaceFirst("^/", ""));
    }

    /** Whether the repository's header block is one that migrate-header wrote. */
    public static boolean isNeeded(Path repository) {
        return Checkout.at(repository)
                .readText("blocks/header/header.js")
                .orElse("")
                .contains("'nav-root'");
    }

    /** The one at the repository's top. Once that is deleted, the copy in the import's folder, at {@code mount}, serves. */
    public static Optional<HeaderNav> in(Path repository, String mount) {
        return new MigratedNav(repository, "").read().or(() -> new MigratedNav(repository, mount).read());
    }

    private Optional<HeaderNav> read() {
        Element body =
                Jsoup.parse(Checkout.at(folder).readText(FILE).orElse("")).body();
        if (body.children().stream().noneMatch(section -> section.hasAttr("data-row"))) {
            return Optional.empty();
        }
        return Optional.of(new HeaderNav(
                new EdsDocument(body.children().stream().map(this::section).toList()), pictures));
    }

    private Section section(Element element) {
        List<Setting> settings = new ArrayList<>();
        if (element.hasAttr("class")) {
            settings.add(Setting.of("style", String.join(", ", element.classNames())));
        }
        element.dataset().forEach((key, value) -> settings.add(Setting.of(key.replace('-', ' '), value)));
        List<Flow> flows = new ArrayList<>();
        for (Element child : element.children()) {
            List<Flow.Bullet> bullets = new ArrayList<>();
            addEntries(child, 0, bullets);
            flows.add(bullets.isEmpty() ? new Flow.Paragraph(line(child)) : new Flow.Bullets(bullets));
        }
        return new Section(flows, settings);
    }

    private void addEntries(Element list, int depth, List<Flow.Bullet> bullets) {
        for (Element entry : list.is("ul, ol") ? list.children() : List.<Element>of()) {
            bullets.add(new Flow.Bullet(depth, list.nameIs("ol"), line(entry)));
            entry.children().forEach(inner -> addEntries(inner, depth + 1, bullets));
        }
    }

    private List<Span> line(Element element) {
        List<Span> spans = new ArrayList<>();
        addSpans(element, Span.text(""), spans);
        // The white space before a nested list or an end tag only lays the file out.
        int last = spans.size() - 1;
        if (last >= 0 && spans.get(last).is(Span.Kind.TEXT)) {
            spans.set(last, spans.get(last).withText(spans.get(last).text().stripTrailing()));
        }
        return spans.stream()
                .filter(span -> !span.is(Span.Kind.TEXT) || !span.text().isEmpty())
                .toList();
    }

    /** {@code look} is a span without text that has the emphasis and the link. */
    private void addSpans(Element element, Span look, List<Span> spans) {
        for (org.jsoup.nodes.Node node : element.childNodes()) {
            if (node instanceof TextNode text) {
                spans.add(look.withText(text.text()));
            } else if (node instanceof Element child && !child.is("ul, ol")) {
                leaf(child)
                        .ifPresentOrElse(
                                span -> spans.add(span.linkedTo(look.href())),
                                () -> addSpans(child, within(child, look), spans));
            }
        }
    }

    private Optional<Span> leaf(Element element) {
        if (element.nameIs("img")) {
            String source = element.attr("src");
            Path file = (source.startsWith("/") ? repository.resolve(source.substring(1)) : folder.resolve(source))
                    .normalize();
            if (file.startsWith(repository) && Files.isRegularFile(file)) {
                pictures.put(source, AtomicFiles.read(file));
            }
            return Optional.of(Span.picture(source, element.attr("alt")));
        }
        if (element.is("span.icon")) {
            return Optional.of(Span.icon(element.className().replaceFirst(".*?icon-(\\S+).*", "$1")));
        }
        return Optional.of(Span.BREAK).filter(span -> element.nameIs("br"));
    }

    private Span within(Element element, Span look) {
        Set<Span.Mark> marks = new HashSet<>(look.marks());
        Stream.of(Span.Mark.values()).filter(mark -> element.nameIs(mark.tag())).forEach(marks::add);
        String href = element.attr("href");
        String unmounted = href.startsWith(mount + "/") ? href.substring(mount.length()) : href;
        return look.withMarks(marks).linkedTo(element.nameIs("a") ? unmounted : look.href());
    }
}
