package io.sitelift.internal.header.source;

import java.awt.image.BufferedImage;
import java.util.Set;

/**
 * The header at one width.
 *
 * @param picture of its area
 * @param pinned the ids of the items that stay in the window while the page scrolls
 */
public record HeaderAtWidth(View view, BufferedImage picture, Set<Integer> pinned) {}
