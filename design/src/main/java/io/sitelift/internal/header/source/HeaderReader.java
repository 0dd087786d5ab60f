package io.sitelift.internal.header.source;

import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Visits the page as a desktop and as a phone, and reads its header each time. */
public final class HeaderReader {
    public static final Viewport DESKTOP = new Viewport(1440, 900);
    public static final Viewport PHONE = new Viewport(375, 812);
    private static final int TALLEST_PX = 1200;

    private final HeaderSite site;
    private final @Nullable String selector;
    private final @Nullable OverlayRecipe recipe;
    private final Consumer<Phase> progress;

    record Ids(Set<Integer> ids) {}

    record Fonts(List<SourceHeader.Font> fonts) {}

    /** Without a selector the header is detected, and without a recipe the overlays are. */
    public HeaderReader(
            HeaderSite site, @Nullable String selector, @Nullable OverlayRecipe recipe, Consumer<Phase> progress) {
        this.site = site;
        this.selector = selector;
        this.recipe = recipe;
        this.progress = progress;
    }

    public SourceHeader read() {
        SourceHeader wide = site.visit(DESKTOP, this::onDesktop);
        Optional<HeaderAtWidth> phone = site.visit(PHONE, page -> onPhone(page, wide.selector()));
        return new SourceHeader(
                wide.selector(),
                wide.desktop(),
                phone.orElse(null),
                wide.behaviour(),
                wide.fonts(),
                wide.overlays(),
                wide.warnings());
    }

    private SourceHeader onDesktop(LivePage page) {

        OverlayRecipe cleared = page.clearOverlays(recipe);
        String found = find(page);
        View view = page.ask(View.class, "describeHeader", found, false);
        if (view.items().isEmpty() || view.area().height() > TALLEST_PX) {
            throw SiteliftException.badInput("\"" + found + "\" "
                    + (view.items().isEmpty() ? "shows nothing" : "is too tall for a header") + " at " + DESKTOP.width()
                    + " px. Name the element that holds the logo and the menu with --header-selector.");
        }
        progress.accept(Phase.EXTRACT);
        HeaderAtWidth sight = page.photograph(view, DESKTOP);
        Set<Integer> pinned = pinnedItems(page);
        MenuProbe probe = new MenuProbe(page, view.scripted());
        View explored = view.with(view.items().stream().map(probe::explore).toList());
        return new SourceHeader(
                found,
                new HeaderAtWidth(explored, sight.picture(), sight.art()),
                null,
                new SourceHeader.Behaviour(probe.opensOnHover(), probe.hoverColours(), pinned),
                page.ask(Fonts.class, "headerFonts").fonts(),
                cleared,
                page.warnings());
    }

    private String find(LivePage page) {
        if (selector != null) {
            if (page.count(selector, "--header-selector") == 0) {
                throw SiteliftException.badInput("--header-selector \"" + selector + "\" matches nothing on the page."
                        + " Correct it, or leave it out to have the header detected.");
            }
            return selector;
        }
        String detected = page.detectHeader(site.config(), DESKTOP);
        if (detected.isEmpty()) {
            throw new SiteliftException(
                    ExitStatus.SOME_FAILED,
                    "The page has no logo or menu near its top. Name the header with"
                            + " --header-selector, or give a page that shows it.",
                    null);
        }
        return detected;
    }

    private static Set<Integer> pinnedItems(LivePage page) {
        page.run("scrollAway", true);
        page.rest();
        Set<Integer> pinned = page.ask(Ids.class, "itemsInWindow").ids();
        page.run("scrollAway", false);
        page.rest();
        return pinned;
    }

    private Optional<HeaderAtWidth> onPhone(LivePage page, String wideSelector) {
        page.clearOverlays(recipe);
        View view = page.ask(View.class, "describeHeader", wideSelector, true);
        if (view.items().size() < 2 || view.items().stream().noneMatch(item -> item.is(Item.Sign.MENU_BUTTON))) {
            // Many sites have a second header for phones.
            String own = page.detectHeader(site.config(), PHONE);
            view = page.ask(
                    View.class, "describeHeader", own.isEmpty() ? wideSelector : wideSelector + ", " + own, true);
        }
        if (view.items().isEmpty() || view.area().height() > TALLEST_PX) {
            return Optional.empty();
        }
        HeaderAtWidth sight = page.photograph(view, PHONE);
        MenuProbe probe = new MenuProbe(page, view.scripted());
        List<Item> items = view.items().stream()
                .map(item -> item.href().length() < 2 || item.is(Item.Sign.MENU_BUTTON) ? probe.explore(item) : item)
                .toList();
        return Optional.of(new HeaderAtWidth(view.with(items), sight.picture(), sight.art()));
    }
}
