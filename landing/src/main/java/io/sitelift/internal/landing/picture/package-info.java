/** Finds the shapes and the words in a picture of a page. */
@NullMarked
package io.sitelift.internal.landing.picture;

import org.jspecify.annotations.NullMarked;
