/** Reads a site's header in the browser: its items, menus, pictures and behaviour. */
@NullMarked
package io.sitelift.internal.header.source;

import org.jspecify.annotations.NullMarked;
