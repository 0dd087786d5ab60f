/** Looks: the few appearances that a site's many sections and blocks share. */
@NullMarked
package io.sitelift.internal.site.look;

import org.jspecify.annotations.NullMarked;
