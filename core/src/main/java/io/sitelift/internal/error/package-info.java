/** Failures that a person can act on, and the exit statuses that they lead to. */
@NullMarked
package io.sitelift.internal.error;

import org.jspecify.annotations.NullMarked;
