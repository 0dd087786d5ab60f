/** What analysis finds on a page. */
@NullMarked
package io.sitelift.internal.model;

import org.jspecify.annotations.NullMarked;
