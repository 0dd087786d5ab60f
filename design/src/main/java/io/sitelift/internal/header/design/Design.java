package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.HeaderAtWidth;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.header.source.SourceHeader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The new header, ready to be written.
 *
 * @param extraLinks links that the source shows only on a phone, or never
 * @param breakpoint the narrowest window, in pixels, that the desktop layout fits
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

        boolean wholeSite) {
    /** That of EDS's boilerplate. */
    private static final int USUAL_BREAKPOINT_PX = 900;

    /** A gap up to this size keeps its width in a narrower window. */
    public static final int FIXED_GAP_PX = 20;

    public static Design of(SourceHeader source, boolean wholeSite) {
        HeaderAtWidth narrow = source.phone();
        HeaderAtWidth wide = source.desktop();
        SpareLinks links = SpareLinks.of(wide.view(), narrow == null ? null : narrow.view());
        Layout desktop = HeaderLayouts.desktop(
                new HeaderAtWidth(wide.view().with(links.items()), wide.picture(), wide.pinned()));
        Layout phone = HeaderLayouts.phone(narrow, desktop);
        Values values = FirstDraft.of(source, desktop, phone);
        // A whole site's styles follow the source's breakpoints, and so does its header.
        int unfoldsAt = source.behaviour().unfoldsAt();
        int breakpoint = wholeSite && phone.measured() && unfoldsAt > 0 ? unfoldsAt : USUAL_BREAKPOINT_PX;
        return new Design(source, desktop, phone, links.skipLinks(), links.rest(), values, breakpoint, wholeSite);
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

    public Design withBreakpoint(int other) {
        return new Design(source, desktop, phone, skipLinks, extraLinks, values, other, wholeSite);
    }

    /** How far the header scrolls up before it stays; null if it scrolls away, as it does wherever the source's does. */
    public @Nullable Integer stickyTop(Screen screen) {
        Set<Integer> pinned = sight(screen).map(HeaderAtWidth::pinned).orElse(Set.of());
        if (!layout(screen).measured()) {
            return pinned.isEmpty() ? null : 0;
        }
        int above = 0;
        for (Row row : layout(screen).rows()) {
            if (row.groups().stream().flatMap(ItemGroup::items).anyMatch(item -> pinned.contains(item.id()))) {
                return -above;
            }
            above += row.band().height();
        }
        return null;
    }
}
