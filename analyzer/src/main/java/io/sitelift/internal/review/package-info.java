/** Each page's review.html, where a person checks and corrects the detection. */
@NullMarked
package io.sitelift.internal.review;

import org.jspecify.annotations.NullMarked;
