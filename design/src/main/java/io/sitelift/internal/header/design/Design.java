package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.HeaderAtWidth;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.header.source.SourceHeader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The new header, ready to be written.
 *
 * @param extraLinks links that the source shows only on a phone, or never
 * @param breakpoint the narrowest window, in pixels, that the desktop layout fits
 * @param stickyTop how far the header scrolls up before it stays; null if it scrolls away
 * @param wholeSite whether the site's styles are migrated too, and so give the header its height and its fonts
 */
public record Design(
        SourceHeader source,
        Layout desktop,
        Layout phone,
        List<MenuEntry> skipLinks,
        List<MenuEntry> extraLinks,
        Values values,
        int breakpoint,
        @Nullable Integer stickyTop,
        boolean wholeSite) {
    /** That of EDS's boilerplate. */
    private static final int USUAL_BREAKPOINT_PX = 900;

    /** A laptop gets the desktop layout, even if a long menu must then take two lines. */
    private static final int WIDEST_BREAKPOINT_PX = 1200;
    /** A gap up to this size keeps its width in a narrower window. */
    public static final int FIXED_GAP_PX = 20;

    public static Design of(SourceHeader source, boolean wholeSite) {
        HeaderAtWidth narrow = source.phone();
        HeaderAtWidth wide = source.desktop();
        SpareLinks links = SpareLinks.of(wide.view(), narrow == null ? null : narrow.view());
        Layout desktop =
                HeaderLayouts.desktop(new HeaderAtWidth(wide.view().with(links.items()), wide.picture(), wide.art()));
        Layout phone = HeaderLayouts.phone(narrow, desktop);
        Values values = FirstDraft.of(source, desktop, phone);
        return new Design(
                source,
                desktop,
                phone,
                links.skipLinks(),
                links.rest(),
                values,
                breakpoint(desktop, values),
                stickyTop(source, desktop),
                wholeSite);
    }

    public String url() {
        return source.desktop().view().url();
    }

    public Layout layout(Screen screen) {
        return screen == Screen.DESKTOP ? desktop : phone;
    }

    public Optional<HeaderAtWidth> sight(Screen screen) {
        return Optional.ofNullable(screen == Screen.DESKTOP ? source.desktop() : source.phone());
    }

    public Stream<Item> items() {
        return desktop.groups().flatMap(ItemGroup::items);
    }

    /** Wide gaps shrink with the window, so a row fits as long as its items and its small gaps do. */
    private static int breakpoint(Layout desktop, Values values) {
        double needed = USUAL_BREAKPOINT_PX;
        for (Row row : desktop.rows()) {
            double fixed = 2 * values.of(Screen.DESKTOP, Values.ROOT).pixels(Token.GUTTER);
            double shrinking = 0;
            for (ItemGroup group : row.groups()) {
                Values.Scope scope = values.of(Screen.DESKTOP, group.selector());
                fixed += group.shapes().stream()
                        .mapToDouble(shape -> shape.box().width())
                        .sum();
                List<Double> gaps =
                        new ArrayList<>(Collections.nCopies(group.shapes().size() - 1, scope.pixels(Token.GAP)));
                for (Token side : List.of(Token.PADDING_START, Token.PADDING_END)) {
                    fixed -= scope.pixels(side) * group.shapes().size();
                    gaps.addAll(Collections.nCopies(group.shapes().size(), scope.pixels(side)));
                }
                gaps.addAll(List.of(scope.pixels(Token.SPACE_BEFORE), scope.pixels(Token.SPACE_AFTER)));
                for (double gap : gaps) {
                    fixed += gap <= FIXED_GAP_PX ? gap : 0;
                    shrinking += gap <= FIXED_GAP_PX ? 0 : gap;
                }
            }
            needed = Math.max(needed, (fixed + FIXED_GAP_PX) / Math.max(0.05, 1 - shrinking / Screen.DESKTOP.width()));
        }
        return (int) Math.min(WIDEST_BREAKPOINT_PX, Math.ceil(needed / 50) * 50);
    }

    private static @Nullable Integer stickyTop(SourceHeader source, Layout desktop) {
        return desktop.rows().stream()
                .filter(row -> row.groups().stream()
                        .flatMap(ItemGroup::items)
                        .anyMatch(item -> source.behaviour().pinned().contains(item.id())))
                .map(row -> -row.band().top())
                .findFirst()
                .orElse(null);
    }
}
