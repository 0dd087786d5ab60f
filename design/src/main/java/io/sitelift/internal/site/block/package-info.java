/** Carves a page's components out of its sketch, as blocks with rows and cells. */
@NullMarked
package io.sitelift.internal.site.block;

import org.jspecify.annotations.NullMarked;
