package io.sitelift.internal.compose;

import io.sitelift.internal.detect.dom.PageTree;
import io.sitelift.internal.detect.dom.Words;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what a page's head says of it. */
final class PageMetadata {
    private PageMetadata() {}

    static List<Setting> of(SourcePage page) {
        PageTree tree = page.tree();
        List<Setting> settings = new ArrayList<>();
        first(Stream.concat(Stream.of(tree.snapshot().title()), meta(tree, "og:title")))
                .ifPresent(title -> settings.add(Setting.of("title", title)));
        first(meta(tree, "description", "og:description"))
                .ifPresent(text -> settings.add(Setting.of("description", text)));
        page.pictures()
                .remember(meta(tree, "og:image", "twitter:image").toList(), Rect.NONE, tree)
                .ifPresent(source -> settings.add(new Setting("image", Span.picture(source, ""))));
        first(meta(tree, "robots")).ifPresent(rules -> settings.add(Setting.of("robots", rules)));
        return settings;
    }

    private static Stream<String> meta(PageTree tree, String... names) {
        return Stream.of(names)
                .flatMap(name -> tree.nodes().stream()
                        .filter(node -> node.is("meta")
                                && (name.equalsIgnoreCase(node.attribute("name"))
                                        || name.equalsIgnoreCase(node.attribute("property"))))
                        .map(node -> node.attribute("content")));
    }

    private static Optional<String> first(Stream<String> texts) {
        return texts.map(Words::tidy).filter(text -> !text.isEmpty()).findFirst();
    }
}
