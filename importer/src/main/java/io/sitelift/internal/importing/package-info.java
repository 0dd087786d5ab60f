/** The import of a whole site: its steps, its output folder, the sample page and the report. */
@NullMarked
package io.sitelift.internal.importing;

import org.jspecify.annotations.NullMarked;
