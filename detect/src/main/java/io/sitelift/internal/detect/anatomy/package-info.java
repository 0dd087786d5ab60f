/** The parts of a component. */
@NullMarked
package io.sitelift.internal.detect.anatomy;

import org.jspecify.annotations.NullMarked;
