package io.sitelift.internal.render;

import org.jspecify.annotations.Nullable;

/**
 * A coloured name: a type with its variant, or a template.
 *
 * @param key the word by which a list is filtered for it
 */
public record Label(String name, @Nullable String variant, String colour, String key) {}
