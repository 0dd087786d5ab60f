/** Renders the new site through its own runtime, and measures how alike its pages and the old ones are. */
@NullMarked
package io.sitelift.internal.site.compare;

import org.jspecify.annotations.NullMarked;
