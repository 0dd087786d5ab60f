package io.sitelift.internal.survey;

import io.sitelift.internal.mapping.Mappings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Each report names, near its top, a fingerprint of what it was made from. That tells when it is out of date. */
public final class Stamps {
    private static final int HEAD_BYTES = 512;

    private Stamps() {}

    public static String ofInventory(Survey survey) {
        return survey.fingerprint();
    }

    public static String ofMapping(Survey survey, Mappings mappings) {
        List<Boolean> captured = mappings.mappings().stream()
                .map(entry -> entry.screenshot(survey.project()).isPresent())
                .toList();
        return survey.fingerprint(mappings, captured);
    }

    /** Whether the report exists and carries this stamp. */
    public static boolean isOn(Path report, String stamp) {
        try (InputStream in = Files.newInputStream(report)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).contains(stamp);
        } catch (IOException notWrittenYet) {
            return false;
        }
    }
}
