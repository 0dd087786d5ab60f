/** Finding a site's pages from its sitemaps and links. */
@NullMarked
package io.sitelift.internal.discover;

import org.jspecify.annotations.NullMarked;
