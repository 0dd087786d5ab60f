/** Turns a detected page, live or drawn, into sections. */
@NullMarked
package io.sitelift.internal.landing.sections;

import org.jspecify.annotations.NullMarked;
