/** Cropping, annotating and encoding a page's picture. */
@NullMarked
package io.sitelift.internal.draw;

import org.jspecify.annotations.NullMarked;
