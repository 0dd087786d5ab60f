/** A record as a tree: what each node is, whether it shows, and how to select it. */
@NullMarked
package io.sitelift.internal.detect.dom;

import org.jspecify.annotations.NullMarked;
