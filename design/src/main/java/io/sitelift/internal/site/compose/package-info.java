/** Composes each page's document, with a look for each of its sections and blocks. */
@NullMarked
package io.sitelift.internal.site.compose;

import org.jspecify.annotations.NullMarked;
