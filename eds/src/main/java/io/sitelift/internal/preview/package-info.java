/** A page as EDS's runtime shows it. */
@NullMarked
package io.sitelift.internal.preview;

import org.jspecify.annotations.NullMarked;
