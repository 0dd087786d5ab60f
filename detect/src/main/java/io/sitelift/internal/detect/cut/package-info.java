/** Cutting the content into components. */
@NullMarked
package io.sitelift.internal.detect.cut;

import org.jspecify.annotations.NullMarked;
