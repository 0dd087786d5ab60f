/** Reads an EDS project's scripts and styles, without running them. */
@NullMarked
package io.sitelift.internal.port.code;

import org.jspecify.annotations.NullMarked;
