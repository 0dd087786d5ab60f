package io.sitelift.internal.render;

import org.jspecify.annotations.Nullable;

/**
 * A page, as reports name it.
 *
 * @param name tells it apart where no path is shown: its title, or its path if other pages have that title too
 * @param href its review.html; null while it has none
 */
public record PageLink(
        String title, String name, String path, @Nullable String href) {}
