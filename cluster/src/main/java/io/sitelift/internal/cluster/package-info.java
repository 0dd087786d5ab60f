/** The analysis as an Apache Spark job. */
@NullMarked
package io.sitelift.internal.cluster;

import org.jspecify.annotations.NullMarked;
