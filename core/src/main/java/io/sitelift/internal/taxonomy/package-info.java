/** The vocabulary of component types, which people edit and the program never rewrites. */
@NullMarked
package io.sitelift.internal.taxonomy;

import org.jspecify.annotations.NullMarked;
