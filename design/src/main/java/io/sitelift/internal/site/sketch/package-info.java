/** A page as the few boxes that paint or arrange, with its content in slots. */
@NullMarked
package io.sitelift.internal.site.sketch;

import org.jspecify.annotations.NullMarked;
