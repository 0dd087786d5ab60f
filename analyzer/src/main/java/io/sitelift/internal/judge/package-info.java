/** From a page's record to its results on disk. */
@NullMarked
package io.sitelift.internal.judge;

import org.jspecify.annotations.NullMarked;
