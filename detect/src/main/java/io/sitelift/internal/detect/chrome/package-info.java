/** Finding a page's header and footer. */
@NullMarked
package io.sitelift.internal.detect.chrome;

import org.jspecify.annotations.NullMarked;
