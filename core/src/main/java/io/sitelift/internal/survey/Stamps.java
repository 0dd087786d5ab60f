package io.sitelift.internal.survey;

import io.sitelift.internal.files.Digests;
import io.sitelift.internal.mapping.BlockPictures;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.snapshot.RecordInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Each report names, near its top, a fingerprint of what it was made from. That tells when it is out of date. */
public final class Stamps {
    private static final int HEAD_BYTES = 512;

    private Stamps() {}

    public static String ofInventory(Survey survey) {
        return survey.fingerprint();
    }

    public static String ofMapping(Survey survey, Mappings mappings) {
        BlockPictures pictures = BlockPictures.of(survey.project());
        List<Boolean> captured = mappings.mappings().stream()
                .map(entry -> pictures.current(entry).isPresent())
                .toList();
        return survey.fingerprint(mappings, captured);
    }

    /** Of what shapes the documents. Confirming a mapping, capturing its block or rewording its notes changes none. */
    public static String ofImport(Survey survey, Mappings mappings) {
        StringBuilder inputs = new StringBuilder(survey.config().domain());
        for (PageSummary page : survey.pages()) {
            Optional<RecordInfo> record =
                    survey.project().page(page.entry()).pageRecord().info();
            inputs.append(Digests.of(survey.fingerprintOf(page) + record.map(RecordInfo::content)));
        }
        for (Usage usage : survey.pairs()) {
            mappings.lookup(usage.pair())
                    .filter(entry -> entry.match().covers())
                    .ifPresent(entry -> inputs.append(usage.pair().id()).append(tableOf(entry)));
        }
        return Digests.of(inputs.toString());
    }

    /** migrate-site also writes the block that a person names for a gap. */
    public static String ofDesign(Survey survey, Mappings mappings) {
        List<String> gaps = mappings.mappings().stream()
                .filter(entry -> !entry.match().covers() && !entry.untouched())
                .map(entry -> entry.pair().id() + " " + entry.eds())
                .toList();
        return Digests.of(ofImport(survey, mappings) + gaps);
    }

    private static String tableOf(Mapping entry) {
        StringBuilder table = new StringBuilder(entry.eds());
        EdsAuthoring authoring = entry.edsAuthoring();
        if (authoring != null) {
            table.append(authoring.blockName()).append(authoring.layout());
            for (EdsAuthoring.Field field : authoring.fields()) {
                table.append(Arrays.asList(
                        field.name(), field.type(), field.example(), field.required(), field.cell(), field.block()));
            }
        }
        return table.toString();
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
