/** Keeps two commands from writing one project at once. */
@NullMarked
package io.sitelift.internal.lock;

import org.jspecify.annotations.NullMarked;
