/** Renders the new header on the repository's runtime, compares it with the source, and corrects it. */
@NullMarked
package io.sitelift.internal.header.polish;

import org.jspecify.annotations.NullMarked;
