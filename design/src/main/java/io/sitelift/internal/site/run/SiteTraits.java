package io.sitelift.internal.site.run;

import io.sitelift.internal.compose.PageContent;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.site.asset.StylePictures;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PageStyles;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What holds for a site as a whole, gathered from its pages. */
final class SiteTraits {
    private static final Pattern BACKGROUND = Pattern.compile("background-(color|image|size|position|repeat)");

    private final BitSet letters = new BitSet();
    private final Map<String, List<HeaderPlace>> headers = new LinkedHashMap<>();
    private final List<CssSet> grounds = new ArrayList<>();
    private List<String> favicons = List.of();

    /** A page that shows a header, and its elements there. */
    record HeaderPlace(PageEntry page, String selector) {}

    SiteTraits() {
        letters.set(' ', 0x7f);
    }

    void add(PageEntry entry, PageContent page) {
        PageTree tree = page.source().tree();
        for (Node node : tree.body().subtree()) {
            (node.isPseudo() ? node.style().get(StyleProperty.CONTENT) : node.ownText())
                    .codePoints()
                    .forEach(letters::set);
        }
        favicons = favicons.isEmpty() ? StylePictures.faviconsOf(tree) : favicons;
        page.components().stream()
                .filter(component -> component.type().equals(Component.HEADER))
                .findFirst()
                .ifPresent(header -> headers.computeIfAbsent(header.text(), first -> new ArrayList<>())
                        .add(new HeaderPlace(entry, header.selector())));
    }

    /** A browser paints the window with the background of html, or else with that of body. */
    void addGround(PageStyles page) {
        CssSet body = page.of(page.tree().body()).own();
        CssSet html = page.of(page.tree().nodes().get(0)).own().only(BACKGROUND);
        boolean ofBody = body.desktop().hasAny(Pattern.compile("background-(color|image)"));
        CssSet ground = ofBody ? body : body.without(BACKGROUND).with(html);
        grounds.add(ground.map(css -> css.has("background-image")
                ? css
                : css.without("background-size", "background-position", "background-repeat")));
    }

    /** The characters that the site's text has. */
    BitSet letters() {
        return letters;
    }

    List<String> favicons() {
        return favicons;
    }

    /** The first page with the header that most pages have. */
    Optional<HeaderPlace> header() {
        return headers.values().stream()
                .max(Comparator.comparingInt(List::size))
                .map(places -> places.get(0));
    }

    /** The styles of the body that most pages have. */
    CssSet ground() {
        List<CssSet> behind =
                grounds.stream().map(styles -> styles.only(BACKGROUND)).toList();
        return grounds.stream()
                .max(Comparator.comparingInt(styles -> Collections.frequency(behind, styles.only(BACKGROUND))))
                .orElseThrow();
    }
}
