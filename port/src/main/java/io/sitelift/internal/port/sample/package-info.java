/** Content to try a block with, and to show authors. */
@NullMarked
package io.sitelift.internal.port.sample;

import org.jspecify.annotations.NullMarked;
