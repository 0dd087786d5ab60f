/** The old site's styles, as each node of a page has them on a phone, a tablet and a desktop. */
@NullMarked
package io.sitelift.internal.site.style;

import org.jspecify.annotations.NullMarked;
