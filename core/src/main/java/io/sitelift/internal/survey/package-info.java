/** The whole site at a glance: every page's result, rolled up for the reports and for status. */
@NullMarked
package io.sitelift.internal.survey;

import org.jspecify.annotations.NullMarked;
