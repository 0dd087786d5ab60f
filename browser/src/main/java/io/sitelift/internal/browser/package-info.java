/** Finds, installs and drives Chromium. Playwright's types never leave this package. */
@NullMarked
package io.sitelift.internal.browser;

import org.jspecify.annotations.NullMarked;
