/** Keeps the import's pages and the migrated header on one nav document, whichever is made first. */
@NullMarked
package io.sitelift.internal.nav;

import org.jspecify.annotations.NullMarked;
