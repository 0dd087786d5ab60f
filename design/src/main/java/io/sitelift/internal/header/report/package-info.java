/** Tells what a header's migration did, and what it left to do. */
@NullMarked
package io.sitelift.internal.header.report;

import org.jspecify.annotations.NullMarked;
