/** Reading and writing files safely. */
@NullMarked
package io.sitelift.internal.files;

import org.jspecify.annotations.NullMarked;
