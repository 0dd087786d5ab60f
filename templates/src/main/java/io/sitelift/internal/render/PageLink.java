package io.sitelift.internal.render;

import org.jspecify.annotations.Nullable;

/**
 * A page, as reports name it.
 *
 * @param href its review.html; null while it has none
 */
public record PageLink(String title, String path, @Nullable String href) {}
