/** Fills in a port's checklist in a browser. */
@NullMarked
package io.sitelift.internal.port.verify;

import org.jspecify.annotations.NullMarked;
