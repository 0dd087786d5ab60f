/** The EDS blocks that exist, and which of them suits each kind of component. */
@NullMarked
package io.sitelift.internal.catalogue;

import org.jspecify.annotations.NullMarked;
