/** Where a project stands, and what comes next. */
@NullMarked
package io.sitelift.internal.status;

import org.jspecify.annotations.NullMarked;
