/** Follows a block's imports, and decides what the target provides and what comes along. */
@NullMarked
package io.sitelift.internal.port.link;

import org.jspecify.annotations.NullMarked;
