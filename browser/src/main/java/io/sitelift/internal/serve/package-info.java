/** Serves a folder of HTML on loopback. */
@NullMarked
package io.sitelift.internal.serve;

import org.jspecify.annotations.NullMarked;
