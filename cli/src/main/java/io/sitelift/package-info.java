/** The entry point. Everything under {@code internal} may change in any release. */
@NullMarked
package io.sitelift;

import org.jspecify.annotations.NullMarked;
