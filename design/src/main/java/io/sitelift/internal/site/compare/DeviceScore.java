package io.sitelift.internal.site.compare;

import io.sitelift.internal.site.style.Device;
import java.util.List;

/**
 * A page on one device.
 *
 * @param misses from the top of the page down
 * @param instances look by look, each look's in its own order
 * @param oldOverflows whether the old page does not fit the window, so that the new one is meant to differ
 * @param freshOverflows whether the new page scrolls sideways
 */
public record DeviceScore(
        Device device,
        LikenessScore score,
        List<Miss> misses,
        List<InstanceScore> instances,
        boolean oldOverflows,
        boolean freshOverflows) {}
