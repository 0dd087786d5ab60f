package io.sitelift.internal.record;

import io.sitelift.internal.browser.Fetched;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.snapshot.FullStyles;
import io.sitelift.internal.snapshot.PageRecord;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.url.Url;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.visit.WarningCode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A page's full records, one for each width, in folders beside the inventory's. They share the files of their fonts. */
public final class FullRecords {
    private static final int LARGEST_FONT_BYTES = 20 << 20;
    private static final String LETTERING = "lettering.json";
    /** A PNG, or in a lean project a JPEG. */
    private static final String BARE_PICTURE = "bare-picture";

    private final Project project;
    private final PageEntry page;

    public FullRecords(Project project, PageEntry page) {
        this.project = project;
        this.page = page;
    }

    public PageRecord at(int width) {
        return new PageRecord(folder(width));
    }

    /** Empty unless the page has been recorded at that width. */
    public Optional<Appearance> appearance(int width) {
        PageRecord record = at(width);
        return record.info()
                .flatMap(info -> JsonFiles.readIfPresent(folder(width).resolve(LETTERING), Appearance.Lettering.class)
                        .map(lettering -> new Appearance(
                                lettering,
                                AtomicFiles.read(record.pagePicture(info)),
                                AtomicFiles.read(folder(width).resolve(BARE_PICTURE)))));
    }

    /** Visits the page at those widths whose record is missing, or was made under other settings. */
    public void update(SiteVisitor visitor, List<Integer> widths, boolean loggedIn) {
        SiteConfig config = project.config();
        for (int width : widths) {
            RecordRequest request = new RecordRequest(List.of(width), RecordRequest.Depth.FULL);
            RecordingSettings settings = new RecordingSettings(config, loggedIn, request);
            if (at(width)
                    .info()
                    .filter(info -> settings.isCurrent(info, page) && !isOutdated(width, info))
                    .isEmpty()) {
                Recording recording = PageRecorder.record(
                                visitor, config, page.url(), request, (snapshot, unused) -> List.of())
                        .get(0);
                List<Warning> warnings = new ArrayList<>(recording.warnings());
                Objects.requireNonNull(recording.snapshot().full()).fonts().stream()
                        .filter(face -> face.used()
                                && !face.sources().isEmpty()
                                && fontFile(face).isEmpty())
                        .forEach(face -> fetch(face, visitor).ifPresent(warnings::add));
                // The record comes last, as it says that all is there.
                save(width, Objects.requireNonNull(recording.appearance()));
                at(width)
                        .save(
                                page.url(),
                                settings.fingerprint(),
                                warnings,
                                recording.snapshot(),
                                recording.pagePng(),
                                null);
            }
        }
    }

    private Path folder(int width) {
        return project.page(page).recordFolder().resolve("full-" + width);
    }

    private void save(int width, Appearance appearance) {
        AtomicFiles.write(folder(width).resolve(BARE_PICTURE), appearance.bare());
        AtomicFiles.stream(
                folder(width).resolve(LETTERING), out -> Json.MAPPER.writeValue(out, appearance.lettering()));
    }

    /** Whether the page has been recorded again since, and so may have changed. */
    private boolean isOutdated(int width, RecordInfo full) {
        PageRecord inventory = project.page(page).pageRecord();
        long made = at(width).pagePicture(full).toFile().lastModified();
        return inventory
                .info()
                .filter(info -> inventory.pagePicture(info).toFile().lastModified() > made)
                .isPresent();
    }

    /** Empty for a face that no page uses, that is written into its style sheet, or that could not be had. */
    public Optional<Path> fontFile(FullStyles.FontFace face) {
        return face.sources().stream().map(this::fileOf).filter(Files::exists).findFirst();
    }

    private Optional<Warning> fetch(FullStyles.FontFace face, SiteVisitor visitor) {
        String fault = "";
        for (String source : face.sources()) {
            if (source.startsWith("data:")) {
                return Optional.empty();
            }
            try {
                Fetched fetched = visitor.fetch(source, LARGEST_FONT_BYTES);
                if (fetched.status() < 400 && !fetched.truncated() && isFont(fetched.body())) {
                    AtomicFiles.write(fileOf(source), fetched.body());
                    return Optional.empty();
                }
                fault = "The server answered HTTP " + fetched.status() + " without a font.";
            } catch (PageFailure failure) {
                fault = failure.message();
            }
        }
        return Optional.of(new Warning(
                WarningCode.MISSING_RESOURCES.id(),
                "The font " + face.family() + " has no file in the record. " + fault));
    }

    /** By its first bytes, as servers give fonts all kinds of types. */
    private static boolean isFont(byte[] file) {
        return new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1)
                .matches("wOF[F2]|OTTO|true|ttcf|\\x00\\x01\\x00\\x00");
    }

    private Path fileOf(String source) {
        String extension = Url.of(source).extension();
        return project.inventoryFolder()
                .resolve("fonts")
                .resolve(Digests.of(source) + (extension.isEmpty() ? "" : "." + extension));
    }
}
