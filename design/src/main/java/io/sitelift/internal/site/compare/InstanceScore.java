package io.sitelift.internal.site.compare;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.look.Look;

/**
 * One instance of a look on one device.
 *
 * @param old its box on the old page
 * @param fresh its box on the new page; {@link Rect#NONE} if the runtime did not show it
 */
public record InstanceScore(Look look, Look.Instance instance, Rect old, Rect fresh, LikenessScore score) {}
