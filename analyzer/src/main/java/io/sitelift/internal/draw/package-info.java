/** Cropping and annotating a page's picture. */
@NullMarked
package io.sitelift.internal.draw;

import org.jspecify.annotations.NullMarked;
