/** The commands, which only parse, call and print. */
@NullMarked
package io.sitelift.internal.cli;

import org.jspecify.annotations.NullMarked;
