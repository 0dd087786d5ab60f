/** Fills the templates. They receive finished data, fail on a missing value, and escape every text. */
@NullMarked
package io.sitelift.internal.render;

import org.jspecify.annotations.NullMarked;
