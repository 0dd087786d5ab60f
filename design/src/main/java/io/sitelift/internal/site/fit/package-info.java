/** The loop: renders the new pages, compares their distances with the records, and adjusts the looks. */
@NullMarked
package io.sitelift.internal.site.fit;

import org.jspecify.annotations.NullMarked;
