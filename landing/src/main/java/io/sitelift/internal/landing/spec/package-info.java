/** The page model, and the Markdown spec that it is read from and saved as. */
@NullMarked
package io.sitelift.internal.landing.spec;

import org.jspecify.annotations.NullMarked;
