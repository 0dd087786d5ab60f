/** Chooses each section's component and key, and completes its content. */
@NullMarked
package io.sitelift.internal.landing.plan;

import org.jspecify.annotations.NullMarked;
