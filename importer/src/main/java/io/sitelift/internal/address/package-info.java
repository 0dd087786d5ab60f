/** Gives pages their EDS paths, rewrites links to them, and lists the redirects. */
@NullMarked
package io.sitelift.internal.address;

import org.jspecify.annotations.NullMarked;
