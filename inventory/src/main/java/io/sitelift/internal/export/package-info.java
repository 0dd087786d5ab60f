/** The deliverables as a workbook, CSV files, PDFs and one zip. */
@NullMarked
package io.sitelift.internal.export;

import org.jspecify.annotations.NullMarked;
