/** The mapping report and the authoring guide. */
@NullMarked
package io.sitelift.internal.mappingreport;

import org.jspecify.annotations.NullMarked;
