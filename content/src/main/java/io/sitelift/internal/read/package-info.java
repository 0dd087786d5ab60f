/** Reads a page's record as paragraphs, lists, pictures and the like, hidden panels too. */
@NullMarked
package io.sitelift.internal.read;

import org.jspecify.annotations.NullMarked;
