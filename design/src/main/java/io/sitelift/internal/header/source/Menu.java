package io.sitelift.internal.header.source;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A drop-down, a mega menu or a phone's drawer. {@code lineHeight} is that of its first link, with any padding. */
public record Menu(
        List<MenuEntry> entries, TextStyle look, @Nullable Paint paint, double width, double lineHeight) {
    public Menu with(List<MenuEntry> others) {
        return new Menu(others, look, paint, width, lineHeight);
    }

    public Stream<MenuEntry> all() {
        return entries.stream().flatMap(MenuEntry::all);
    }
}
