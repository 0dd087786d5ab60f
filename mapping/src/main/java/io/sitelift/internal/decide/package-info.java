/** Filling component-mapping.json, by suggestion or by asking. */
@NullMarked
package io.sitelift.internal.decide;

import org.jspecify.annotations.NullMarked;
