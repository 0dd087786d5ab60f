/** A block's table, filled with a component's own content. */
@NullMarked
package io.sitelift.internal.authoring;

import org.jspecify.annotations.NullMarked;
