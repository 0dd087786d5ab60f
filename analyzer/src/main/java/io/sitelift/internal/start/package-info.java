/** Makes a new project. */
@NullMarked
package io.sitelift.internal.start;

import org.jspecify.annotations.NullMarked;
