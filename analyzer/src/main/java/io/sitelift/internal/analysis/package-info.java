/** Takes many pages through recording and judging, with several workers. */
@NullMarked
package io.sitelift.internal.analysis;

import org.jspecify.annotations.NullMarked;
