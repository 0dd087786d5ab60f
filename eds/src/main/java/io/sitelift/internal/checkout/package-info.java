/** An EDS project's files. */
@NullMarked
package io.sitelift.internal.checkout;

import org.jspecify.annotations.NullMarked;
