/** Reads Figma designs, from the API or from saved answers. */
@NullMarked
package io.sitelift.internal.landing.figma;

import org.jspecify.annotations.NullMarked;
