/** Finding the neighbouring blocks that make one group: repeated items, slides, tabs and folding panels. */
@NullMarked
package io.sitelift.internal.detect.group;

import org.jspecify.annotations.NullMarked;
