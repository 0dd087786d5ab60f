/** A record as a tree: what each node is, whether it shows, and how to select it. */
@NullMarked
package io.sitelift.internal.page;

import org.jspecify.annotations.NullMarked;
