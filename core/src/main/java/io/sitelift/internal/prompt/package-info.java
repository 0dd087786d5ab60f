/** Questions to the person at the keyboard, or to a script that pipes in the answers. */
@NullMarked
package io.sitelift.internal.prompt;

import org.jspecify.annotations.NullMarked;
