package io.sitelift.internal.site.compare;

import io.sitelift.internal.model.Warning;
import io.sitelift.internal.site.style.Device;
import java.util.List;
import java.util.Optional;

/**
 * A page beside the old one.
 *
 * @param devices the narrowest first, without those on which it could not be compared
 * @param warnings why a device is missing, and what went wrong while the page was rendered
 */
public record PageScore(String slug, List<DeviceScore> devices, List<Warning> warnings) {
    public Optional<DeviceScore> on(Device device) {
        return devices.stream().filter(score -> score.device() == device).findFirst();
    }
}
