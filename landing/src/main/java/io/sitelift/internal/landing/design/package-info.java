/** The design system that a page is built from, as data. */
@NullMarked
package io.sitelift.internal.landing.design;

import org.jspecify.annotations.NullMarked;
