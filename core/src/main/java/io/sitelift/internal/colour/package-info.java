/** Colours as CSS writes them. */
@NullMarked
package io.sitelift.internal.colour;

import org.jspecify.annotations.NullMarked;
