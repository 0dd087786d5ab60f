/** The component inventory and the site overview. */
@NullMarked
package io.sitelift.internal.inventory;

import org.jspecify.annotations.NullMarked;
