/** Telling which results were made under other settings than today's. */
@NullMarked
package io.sitelift.internal.outdated;

import org.jspecify.annotations.NullMarked;
