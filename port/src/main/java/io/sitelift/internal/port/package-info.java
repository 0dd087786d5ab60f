/** Ports a block from one EDS project to another. */
@NullMarked
package io.sitelift.internal.port;

import org.jspecify.annotations.NullMarked;
