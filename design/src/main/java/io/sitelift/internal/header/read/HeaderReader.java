package io.sitelift.internal.header.read;

import io.sitelift.internal.detect.chrome.Chrome;
import io.sitelift.internal.detect.cut.Pins;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Roots;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.header.design.FontStacks;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.source.CutOuts;
import io.sitelift.internal.header.source.HeaderAtWidth;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.OverlayRecipe;
import io.sitelift.internal.header.source.Phase;
import io.sitelift.internal.header.source.Pngs;
import io.sitelift.internal.header.source.SourceHeader;
import io.sitelift.internal.header.source.TextStyle;
import io.sitelift.internal.header.source.View;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.SelectorWriter;
import io.sitelift.internal.record.LivePage;
import io.sitelift.internal.snapshot.FullStyles;
import io.sitelift.internal.taxonomy.Taxonomy;
import io.sitelift.internal.url.Url;
import io.sitelift.internal.visit.WarningCode;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Visits the page as a desktop and as a phone, and reads its header each time. */
public final class HeaderReader {
    private static final int TALLEST_PX = 1200;
    private static final int SCROLL_PX = 900;
    private static final int PINNED_WITHIN_PX = 310;
    private static final Warning CUT_SHORT = new Warning(
            "menus-cut-short",
            "There was no time to open all of the header's menus, so the rest were read from the markup. If one is missing, allow more time with --timeout SECONDS.");

    private final HeaderSite site;
    private final @Nullable String selector;
    private final @Nullable OverlayRecipe recipe;
    private final Consumer<Phase> progress;
    private final CutOuts cutOuts = new CutOuts();
    private boolean cutShort;

    /** Without a selector the header is detected, and without a recipe the overlays are. */
    public HeaderReader(
            HeaderSite site, @Nullable String selector, @Nullable OverlayRecipe recipe, Consumer<Phase> progress) {
        this.site = site;
        this.selector = selector;
        this.recipe = recipe;
        this.progress = progress;
    }

    public SourceHeader read() {
        SourceHeader wide = site.visit(Screen.DESKTOP.window(), this::onDesktop);
        Optional<HeaderAtWidth> phone = site.visit(Screen.PHONE.window(), live -> onPhone(live, wide.selector()));
        Optional<Item> marked =
                new MainMenuProbe(wide.desktop().view()).markedElsewhere(site, live -> itemsOf(live, wide.selector()));
        return wide.with(phone.orElse(null), marked.orElse(null), cutShort ? List.of(CUT_SHORT) : List.of());
    }

    private SourceHeader onDesktop(LivePage live) {
        OverlayRecipe cleared = clearOverlays(live);
        HeaderPage page = HeaderPage.of(live.recordInFull());
        String found = selector == null ? detect(page) : selector;
        if (found.isEmpty()) {
            throw new SiteliftException(
                    ExitStatus.SOME_FAILED,
                    "The page has no logo or menu near its top. Name the header with --header-selector, or give a page that shows it.",
                    null);
        }
        if (matches(live, found, "--header-selector").isEmpty()) {
            throw SiteliftException.badInput("--header-selector \"" + found
                    + "\" matches nothing on the page. Correct it, or leave it out to have the header detected.");
        }
        Optional<View> read = new ViewReader(page).read(select(live, page, found));
        View view = read.filter(one -> one.area().height() <= TALLEST_PX)
                .orElseThrow(() -> SiteliftException.badInput(
                        "\"" + found + "\" " + (read.isEmpty() ? "shows nothing" : "is too tall for a header") + " at "
                                + live.window().width()
                                + " px. Name the element that holds the logo and the menu with --header-selector."));
        progress.accept(Phase.EXTRACT);
        MenuProbe probe = new MenuProbe(live, page, cutOuts, view.scripted());
        HeaderAtWidth desktop = explore(live, page, view, probe::explore);
        cutShort |= probe.wasCutShort();
        int unfoldsAt = new MainMenuProbe(view).unfoldsAt(live);
        return new SourceHeader(
                found,
                desktop,
                null,
                new SourceHeader.Behaviour(probe.opensOnHover(), probe.hoverColours(), null, unfoldsAt),
                cutOuts,
                fonts(live, page, view),
                cleared,
                site.warnings(live));
    }

    private Optional<HeaderAtWidth> onPhone(LivePage live, String wideSelector) {
        clearOverlays(live);
        HeaderPage page = HeaderPage.of(live.recordInFull());
        ViewReader reader = new ViewReader(page);
        List<Node> roots = new ArrayList<>(select(live, page, wideSelector));
        roots.addAll(reader.menuButtons());
        Optional<View> view = reader.read(roots);
        List<Item> items = view.map(View::items).orElse(List.of());
        if (items.size() < 2 || items.stream().noneMatch(item -> item.is(Item.Sign.MENU_BUTTON))) {
            // Many sites have a second header for phones.
            roots.addAll(select(live, page, detect(page)));
            view = reader.read(roots);
        }
        return view.filter(found -> found.area().height() <= TALLEST_PX).map(found -> {
            MenuProbe probe = new MenuProbe(live, page, cutOuts, found.scripted());
            HeaderAtWidth phone = explore(
                    live,
                    page,
                    found,
                    item -> item.href().length() < 2 || item.is(Item.Sign.MENU_BUTTON) ? probe.explore(item) : item);
            cutShort |= probe.wasCutShort();
            return phone;
        });
    }

    /** The header's items on another of the site's pages. */
    private List<Item> itemsOf(LivePage live, String wideSelector) {
        clearOverlays(live);
        HeaderPage page = HeaderPage.of(live.recordInFull());
        List<Node> roots = select(live, page, wideSelector);
        return new ViewReader(page)
                .read(roots.isEmpty() ? select(live, page, detect(page)) : roots)
                .map(View::items)
                .orElse(List.of());
    }

    private HeaderAtWidth explore(LivePage live, HeaderPage page, View view, UnaryOperator<Item> probe) {
        BufferedImage picture = Pngs.read(live.picture(view.area()));
        cutOuts.take(live, view.items().stream().flatMap(item -> Stream.of(item.lead(), item.trail())), List.of());
        int distance = view.area().y() + SCROLL_PX;
        live.scrollTo(distance);
        Set<Integer> pinned = live.links().scrolled() == 0
                ? Set.of()
                : pinned(view, page.later(live.record()), live.links().scrolled());
        live.scrollTo(0);
        return new HeaderAtWidth(view.with(view.items().stream().map(probe).toList()), picture, pinned);
    }

    /** The items that are at the top of a scrolled window, themselves or as a fixed copy. */
    private static Set<Integer> pinned(View view, HeaderPage scrolled, int distance) {
        Predicate<Node> atTop = node -> scrolled.onShow(node)
                && node.box().y() > distance - 10
                && node.box().y() < distance + PINNED_WITHIN_PX;
        List<String> copied = scrolled.links(scrolled.tree().body()).stream()
                .filter(link -> atTop.test(link)
                        && link.closest(one -> one.style().fixed()).isPresent())
                .map(scrolled::destination)
                .toList();
        return view.items().stream()
                .filter(item -> scrolled.node(item.id()).filter(atTop).isPresent()
                        || (copied.size() > 2 && item.href().length() > 1 && copied.contains(item.href())))
                .map(Item::id)
                .collect(Collectors.toSet());
    }

    private static List<SourceHeader.Font> fonts(LivePage live, HeaderPage page, View view) {
        Map<String, SourceHeader.Font> fonts = new LinkedHashMap<>();
        for (FullStyles.FontFace face : page.fonts()) {
            String source = face.sources().stream()
                    .filter(address -> Url.of(address).isWeb())
                    .findFirst()
                    .orElse("");
            fonts.computeIfAbsent(
                    face.family(),
                    family -> new SourceHeader.Font(family, source, widthBesideArial(live, family, view)));
        }
        return List.copyOf(fonts.values());
    }

    /** 1 unless the header sets words in this family, and it is a sans-serif one. */
    private static double widthBesideArial(LivePage live, String family, View view) {
        double own = 0;
        double arial = 0;
        for (Item.Run run :
                view.items().stream().flatMap(item -> item.runs().stream()).toList()) {
            TextStyle look = run.look();
            if (FontStacks.names(look.family()).indexOf(family) == 0
                    && !look.family().matches(".* (serif|monospace)")) {
                String font = (look.italic() ? "italic " : "") + look.weight() + " " + look.size() + "px ";
                String text = look.transform().equals("uppercase") ? run.text().toUpperCase(Locale.ROOT) : run.text();
                own += live.textWidth(font + "\"" + family + "\", Arial", text);
                arial += live.textWidth(font + "Arial", text);
            }
        }
        return arial == 0 ? 1 : own / arial;
    }

    /** Follows the recipe, or without one dismisses what the recorder would. Returns what to do next time. */
    private OverlayRecipe clearOverlays(LivePage live) {
        if (recipe == null) {
            return new OverlayRecipe(live.clearOverlays(), "hide");
        }
        if (!recipe.action().equals("click") || live.page().mayClick()) {
            for (String overlay : recipe.selectors()) {
                if (matches(live, overlay, "the overlay recipe").isEmpty()) {
                    live.page()
                            .warn(
                                    WarningCode.BAD_SELECTOR,
                                    "The overlay recipe's \"" + overlay + "\" matches nothing on the page.");
                }
                live.dismiss(overlay, recipe.action());
            }
        }
        return recipe;
    }

    /** The selector of what detection takes for the header; empty if it finds none. */
    private String detect(HeaderPage page) {
        PageTree tree = page.tree();
        DetectionSettings settings = new DetectionSettings(site.config(), Taxonomy.starter(), CmsProfiles.shipped());
        return Chrome.of(tree, new PageHints(tree, settings), new Pins(tree, site.config(), ""))
                .header()
                .map(header -> header.group().blocks().stream()
                        .flatMap(block -> Roots.of(block, Set.of()).stream())
                        .toList())
                .map(roots -> new SelectorWriter(tree).of(roots))
                .orElse("");
    }

    private static List<Node> select(LivePage live, HeaderPage page, String selector) {
        return live.matching(selector).handles().stream()
                .flatMap(handle -> page.node(handle).stream())
                .sorted(Comparator.comparingInt(Node::index))
                .toList();
    }

    /** What a person's selector finds. {@code origin} says where it was typed. */
    private static Set<Integer> matches(LivePage live, String selector, String origin) {
        LivePage.Matches matches = live.matching(selector);
        if (!matches.readable()) {
            throw SiteliftException.badInput("The browser cannot read \"" + selector + "\" in " + origin
                    + ". Write it as a plain CSS selector.");
        }
        return matches.handles();
    }
}
