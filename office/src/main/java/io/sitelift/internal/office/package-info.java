/** Word, Excel and CSV files. */
@NullMarked
package io.sitelift.internal.office;

import org.jspecify.annotations.NullMarked;
