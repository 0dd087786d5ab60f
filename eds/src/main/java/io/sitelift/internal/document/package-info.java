/** An EDS document as records, whatever format it is written in. */
@NullMarked
package io.sitelift.internal.document;

import org.jspecify.annotations.NullMarked;
