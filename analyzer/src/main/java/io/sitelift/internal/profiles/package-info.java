/** Reads what a project's files say about detection, which itself reads none. */
@NullMarked
package io.sitelift.internal.profiles;

import org.jspecify.annotations.NullMarked;
