/** The content of site-config.json. */
@NullMarked
package io.sitelift.internal.config;

import org.jspecify.annotations.NullMarked;
