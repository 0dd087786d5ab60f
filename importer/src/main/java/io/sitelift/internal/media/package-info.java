/** Fetches a site's pictures and files, and fits them to EDS's limits. */
@NullMarked
package io.sitelift.internal.media;

import org.jspecify.annotations.NullMarked;
