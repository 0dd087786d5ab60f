/** The content of component-mapping.json: which EDS block each kind of component becomes. */
@NullMarked
package io.sitelift.internal.mapping;

import org.jspecify.annotations.NullMarked;
