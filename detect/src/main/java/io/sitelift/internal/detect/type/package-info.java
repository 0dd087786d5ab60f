/** One small detector for each type of component. */
@NullMarked
package io.sitelift.internal.detect.type;

import org.jspecify.annotations.NullMarked;
