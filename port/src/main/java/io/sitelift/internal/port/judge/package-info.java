/** What a block assumes about its project, and whether it is worth porting. */
@NullMarked
package io.sitelift.internal.port.judge;

import org.jspecify.annotations.NullMarked;
