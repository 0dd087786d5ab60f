/** Opens EDS pages, waits for their decoration, and takes pictures of their blocks. */
@NullMarked
package io.sitelift.internal.capture;

import org.jspecify.annotations.NullMarked;
