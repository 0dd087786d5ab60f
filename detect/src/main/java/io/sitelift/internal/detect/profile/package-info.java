/** What is known of each CMS and library, as data. */
@NullMarked
package io.sitelift.internal.detect.profile;

import org.jspecify.annotations.NullMarked;
