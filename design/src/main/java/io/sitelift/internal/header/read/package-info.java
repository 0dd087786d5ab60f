/** Judges a header from the records of its page, closed and with each menu open. */
@NullMarked
package io.sitelift.internal.header.read;

import org.jspecify.annotations.NullMarked;
