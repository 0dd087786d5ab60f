/** Prepares a loaded page, and takes its snapshot and its pictures. */
@NullMarked
package io.sitelift.internal.record;

import org.jspecify.annotations.NullMarked;
