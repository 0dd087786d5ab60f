/** The steps of migrate-header. */
@NullMarked
package io.sitelift.internal.header.run;

import org.jspecify.annotations.NullMarked;
