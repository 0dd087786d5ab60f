/** The fonts, icons and pictures that the new site's styles need. */
@NullMarked
package io.sitelift.internal.site.asset;

import org.jspecify.annotations.NullMarked;
