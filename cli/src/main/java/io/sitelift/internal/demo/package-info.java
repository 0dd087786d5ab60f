/** The demo site that ships with Sitelift. */
@NullMarked
package io.sitelift.internal.demo;

import org.jspecify.annotations.NullMarked;
