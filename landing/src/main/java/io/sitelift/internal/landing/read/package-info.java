/** The four readers: a spec, a live page, a Figma design and a picture. */
@NullMarked
package io.sitelift.internal.landing.read;

import org.jspecify.annotations.NullMarked;
