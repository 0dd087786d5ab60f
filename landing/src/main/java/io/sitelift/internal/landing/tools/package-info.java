/** Runs the programs that page generation leans on. */
@NullMarked
package io.sitelift.internal.landing.tools;

import org.jspecify.annotations.NullMarked;
