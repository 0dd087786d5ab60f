/** Lists of pages, as people and their tools save them. */
@NullMarked
package io.sitelift.internal.start.list;

import org.jspecify.annotations.NullMarked;
