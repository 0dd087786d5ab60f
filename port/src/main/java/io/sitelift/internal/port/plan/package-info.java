/** The files that a port writes, worked out from the two projects. */
@NullMarked
package io.sitelift.internal.port.plan;

import org.jspecify.annotations.NullMarked;
