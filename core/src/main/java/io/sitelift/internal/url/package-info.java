/** Web addresses, as pages write them and as people type them. */
@NullMarked
package io.sitelift.internal.url;

import org.jspecify.annotations.NullMarked;
