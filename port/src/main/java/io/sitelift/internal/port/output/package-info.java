/** Writes a port's package and report, and applies it to the target. */
@NullMarked
package io.sitelift.internal.port.output;

import org.jspecify.annotations.NullMarked;
