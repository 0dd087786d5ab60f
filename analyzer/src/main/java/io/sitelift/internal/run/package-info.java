/** Finds or makes the project for what a person hands to the run command. */
@NullMarked
package io.sitelift.internal.run;

import org.jspecify.annotations.NullMarked;
