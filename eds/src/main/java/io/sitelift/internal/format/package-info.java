/** Writes EDS documents as pages for the dev server, as da.live source and as Word files. */
@NullMarked
package io.sitelift.internal.format;

import org.jspecify.annotations.NullMarked;
