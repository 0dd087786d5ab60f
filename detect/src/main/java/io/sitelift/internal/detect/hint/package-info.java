/** What profiles and a project's settings say about a page's elements. */
@NullMarked
package io.sitelift.internal.detect.hint;

import org.jspecify.annotations.NullMarked;
