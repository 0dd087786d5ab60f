package io.sitelift.internal.importing;

import io.sitelift.internal.address.LinkRewriter;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.format.DaWriter;
import io.sitelift.internal.format.DocxWriter;
import io.sitelift.internal.format.HtmlWriter;
import io.sitelift.internal.format.SheetWriter;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.model.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes documents, sheets and files in one format. */
final class Publisher {
    private static final String MEDIA = "media/";
    private static final int MOST_CHARACTERS = 1 << 20;

    private final Format format;
    private final OutputFolder out;
    private final String subfolder;
    private final PictureStore pictures;
    private final DaPictures daPictures;
    private final @Nullable MountedFolder checkout;
    private final Set<String> copied = new HashSet<>();

    Publisher(Format format, OutputFolder out, ImportOptions options, PictureStore pictures, DaPictures daPictures) {
        this.format = format;
        this.out = out;
        this.pictures = pictures;
        subfolder = options.formats().size() > 1 ? format.id() + "/" : "";
        this.daPictures = daPictures;
        checkout = format == Format.HTML
                ? MountedFolder.around(out.root().resolve(subfolder)).orElse(null)
                : null;
    }

    /** The project whose dev server shows these pages. */
    Optional<MountedFolder> checkout() {
        return Optional.ofNullable(checkout);
    }

    /**
     * Writes a document, and gives its file.
     *
     * @param page false for a document that other pages include, as the nav is
     */
    Path write(String path, EdsDocument document, boolean page, Consumer<Warning> notes) {
        String stem = (path.endsWith("/") ? path + "index" : path).substring(1);
        String toTop = stem.contains("/") ? "../".repeat(stem.split("/").length - 1) : "./";
        String name = subfolder
                + stem
                + (format == Format.DOCX ? ".docx" : format == Format.HTML && !page ? ".plain.html" : ".html");
        switch (format) {
            case HTML -> out.write(name, measured(html(document, page, page ? toTop : mount() + "/"), notes));
            case DA -> out.write(name, measured(da(document, toTop, notes), notes));
            case DOCX -> out.write(name, DocxWriter.write(document, pictures::forWord));
        }
        return out.root().resolve(name);
    }

    void write(String path, Sheet sheet) {
        if (format == Format.DOCX) {
            out.write(subfolder + path.substring(1) + ".xlsx", SheetWriter.excel(sheet));
        } else {
            out.write(subfolder + path.substring(1) + ".json", SheetWriter.json(sheet));
        }
    }

    void copy(String path, Path file) {
        if (copied.add(path)) {
            out.write(subfolder + path.substring(1), AtomicFiles.read(file));
        }
    }

    /** Below the top of a checkout, links and the nav have to name the folder. */
    private String html(EdsDocument document, boolean page, String toTop) {
        HtmlWriter writer = new HtmlWriter(source -> {
            Rect size = pictures.size(source);
            return new HtmlWriter.Placed(toTop + MEDIA + stored(source).name(), size.width(), size.height());
        });
        EdsDocument mounted = LinkRewriter.mounted(document, mount());
        if (!page) {
            return writer.plain(mounted);
        }
        List<Setting> metadata = new ArrayList<>(mounted.metadata());
        for (String key : mount().isEmpty() ? List.<String>of() : List.of("nav", "footer")) {
            Optional<Setting> own = metadata.stream()
                    .filter(setting -> setting.key().equals(key))
                    .findFirst();
            own.ifPresent(metadata::remove);
            metadata.add(Setting.of(
                    key, mount() + own.map(setting -> setting.value().text()).orElse("/" + key)));
        }
        return writer.page(
                mounted.withMetadata(metadata),
                checkout().flatMap(MountedFolder::head).orElse(null));
    }

    private String da(EdsDocument document, String toTop, Consumer<Warning> notes) {
        Set<PictureStore.Stored> shown = new LinkedHashSet<>();
        String source = new DaWriter(picture -> {
                    PictureStore.Stored stored = stored(picture);
                    shown.add(stored);
                    return daPictures.address(stored).orElse(toTop + MEDIA + stored.name());
                })
                .source(document);
        daPictures.notes(shown).forEach(notes);
        return source;
    }

    private static String measured(String html, Consumer<Warning> notes) {
        if (html.length() > MOST_CHARACTERS) {
            notes.accept(new Warning(
                    "limit", "Its HTML is over EDS's limit of 1 MiB, so its preview will fail. Divide the page."));
        }
        return html;
    }

    private PictureStore.Stored stored(String source) {
        PictureStore.Stored stored = pictures.get(source);
        copy("/" + MEDIA + stored.name(), stored.file());
        return stored;
    }

    private String mount() {
        return checkout().map(MountedFolder::mount).orElse("");
    }
}
