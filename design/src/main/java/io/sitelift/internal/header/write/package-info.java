/** Writes the header's block, its nav document and its icons. */
@NullMarked
package io.sitelift.internal.header.write;

import org.jspecify.annotations.NullMarked;
