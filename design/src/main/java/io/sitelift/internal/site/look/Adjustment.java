package io.sitelift.internal.site.look;

import io.sitelift.internal.site.style.Device;

/**
 * A distance that a look got from being rendered, in place of the one that the old styles gave it.
 *
 * @param part the class of one of its boxes or slots; empty for the look's own box
 * @param key that of the part's rule
 */
public record Adjustment(String part, String key, Device device, String property, int pixels) {}
