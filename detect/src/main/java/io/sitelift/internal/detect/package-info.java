/** From a page's snapshot to its components. */
@NullMarked
package io.sitelift.internal.detect;

import org.jspecify.annotations.NullMarked;
