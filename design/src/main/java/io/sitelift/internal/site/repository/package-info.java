/** Puts the new site's code into an EDS repository, beside what is there. */
@NullMarked
package io.sitelift.internal.site.repository;

import org.jspecify.annotations.NullMarked;
