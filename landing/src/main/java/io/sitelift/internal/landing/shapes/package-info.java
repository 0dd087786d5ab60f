/** Builds a page out of the flat shapes of a design or a picture, for the detectors to read. */
@NullMarked
package io.sitelift.internal.landing.shapes;

import org.jspecify.annotations.NullMarked;
