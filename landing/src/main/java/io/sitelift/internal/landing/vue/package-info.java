/** Writes the Vue page and the starter project, and checks them. */
@NullMarked
package io.sitelift.internal.landing.vue;

import org.jspecify.annotations.NullMarked;
