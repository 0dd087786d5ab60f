/** Pictures and videos, and the limits within which EDS serves them. */
@NullMarked
package io.sitelift.internal.asset;

import org.jspecify.annotations.NullMarked;
