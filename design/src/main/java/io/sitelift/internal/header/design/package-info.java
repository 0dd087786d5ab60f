/** Turns what was measured of a header into rows, groups and design values. */
@NullMarked
package io.sitelift.internal.header.design;

import org.jspecify.annotations.NullMarked;
