/** Carries out plain sentences that change a page. */
@NullMarked
package io.sitelift.internal.landing.edit;

import org.jspecify.annotations.NullMarked;
