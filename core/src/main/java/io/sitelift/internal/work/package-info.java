/** Doing work on several threads. */
@NullMarked
package io.sitelift.internal.work;

import org.jspecify.annotations.NullMarked;
