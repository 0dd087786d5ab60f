/** Takes a source through the readers, the edits and the writer to the files and the report. */
@NullMarked
package io.sitelift.internal.landing.generate;

import org.jspecify.annotations.NullMarked;
