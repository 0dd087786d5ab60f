/** Matches a block's custom properties with the target's. */
@NullMarked
package io.sitelift.internal.port.style;

import org.jspecify.annotations.NullMarked;
