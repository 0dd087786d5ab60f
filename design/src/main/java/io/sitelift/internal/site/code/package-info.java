/** The new site's style sheets and scripts, written from its looks. */
@NullMarked
package io.sitelift.internal.site.code;

import org.jspecify.annotations.NullMarked;
