/** Deals a page's passages to blocks, sections and documents, as the mapping says. */
@NullMarked
package io.sitelift.internal.compose;

import org.jspecify.annotations.NullMarked;
