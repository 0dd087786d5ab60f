/** Where a project keeps each file, and reading them. */
@NullMarked
package io.sitelift.internal.project;

import org.jspecify.annotations.NullMarked;
