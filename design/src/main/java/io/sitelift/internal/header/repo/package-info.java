/** The user's EDS repository: checking it, and changing it all at once or not at all. */
@NullMarked
package io.sitelift.internal.header.repo;

import org.jspecify.annotations.NullMarked;
