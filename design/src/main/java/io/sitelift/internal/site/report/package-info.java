/** The design report: what migrate-site made, and how alike it is to the old site. */
@NullMarked
package io.sitelift.internal.site.report;

import org.jspecify.annotations.NullMarked;
