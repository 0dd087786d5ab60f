/** Adobe's dev server: finding one that runs, or installing and starting it. */
@NullMarked
package io.sitelift.internal.devserver;

import org.jspecify.annotations.NullMarked;
