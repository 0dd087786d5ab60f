/** The record of a page: all that later steps know of it. */
@NullMarked
package io.sitelift.internal.snapshot;

import org.jspecify.annotations.NullMarked;
