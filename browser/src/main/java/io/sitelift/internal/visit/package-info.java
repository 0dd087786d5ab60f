/** Reaches a site's pages: logins, pace, retries, time limits, and telling a page from an error. */
@NullMarked
package io.sitelift.internal.visit;

import org.jspecify.annotations.NullMarked;
