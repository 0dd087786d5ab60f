/** Builds the page with Nuxt, and looks at it in a browser. */
@NullMarked
package io.sitelift.internal.landing.validate;

import org.jspecify.annotations.NullMarked;
