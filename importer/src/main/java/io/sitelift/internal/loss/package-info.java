/** Holds the documents against the record, apart from the code that wrote them, and names what did not arrive. */
@NullMarked
package io.sitelift.internal.loss;

import org.jspecify.annotations.NullMarked;
