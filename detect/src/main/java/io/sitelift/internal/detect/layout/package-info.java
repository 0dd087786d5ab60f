/** What a visitor sees, as nested blocks without the wrappers that draw nothing. */
@NullMarked
package io.sitelift.internal.detect.layout;

import org.jspecify.annotations.NullMarked;
