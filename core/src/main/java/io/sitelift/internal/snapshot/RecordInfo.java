package io.sitelift.internal.snapshot;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Warning;
import java.util.List;

/**
 * What can be known of a record without opening its snapshot.
 *
 * @param url the address as configured when it was recorded
 * @param settings a fingerprint of the settings that shape a recording; when it differs, the page is visited again
 * @param content a fingerprint of the snapshot and the pictures
 */
public record RecordInfo(String url, String settings, String content, List<Warning> warnings) {
    public RecordInfo {
        url = Fields.text(url);
        settings = Fields.text(settings);
        content = Fields.text(content);
        warnings = Fields.list(warnings);
    }
}
