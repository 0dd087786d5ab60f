/** migrate-site from start to end. */
@NullMarked
package io.sitelift.internal.site.run;

import org.jspecify.annotations.NullMarked;
