package io.sitelift.internal.landing.generate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.asset.SvgFiles;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.document.Image;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.landing.read.Reading;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.prompt.PlainText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Saves a page's pictures under public/, and points its fields at the copies. */
final class PublicPictures {
    private static final String STAND_IN = "/images/placeholder.svg";

    private final Reading reading;
    private final Path out;
    private final String name;
    private final Notes notes;
    private final Map<String, String> addresses = new HashMap<>();
    private final Map<String, byte[]> files = new TreeMap<>();

    PublicPictures(Reading reading, Path out, String name, Notes notes) {
        this.reading = reading;
        this.out = out;
        this.name = name;
        this.notes = notes;
    }

    /** Returns each file to write, by its path. */
    Map<String, byte[]> gather() {
        for (PageSection section : reading.page().sections()) {
            for (ObjectNode holder : section.holders()) {
                List.copyOf(holder.properties()).stream()
                        .filter(field -> Field.isPicture(field.getKey())
                                && !field.getValue().asText().isBlank())
                        .forEach(field -> holder.put(
                                field.getKey(),
                                addresses.computeIfAbsent(
                                        field.getValue().asText(), picture -> save(picture, section))));
            }
        }
        return files;
    }

    private String save(String picture, PageSection section) {
        if (picture.matches("/(?!/)[^\\p{Cc}]*") && Files.isRegularFile(out.resolve("public" + picture))) {
            return picture;
        }
        Optional<byte[]> bytes = picture.startsWith("[TODO")
                ? Optional.empty()
                : embedded(picture).or(() -> reading.pictures().apply(picture));
        Optional<String> kind = bytes.flatMap(ImageKinds::of);
        // An SVG is served from the site's own origin, so it must not bring scripts.
        Optional<byte[]> safe = kind.flatMap(extension -> extension.equals("svg")
                ? SvgFiles.cleaned(bytes.get(), Rect.NONE).map(Image::bytes)
                : bytes);
        if (safe.isPresent()) {
            String stem = Slugs.words(section.name());
            String address = "/images/" + name + "/"
                    + (stem.isEmpty() ? "picture" : stem.substring(0, Math.min(40, stem.length()))) + "-"
                    + Digests.of(safe.get()).substring(0, 8) + "." + kind.orElseThrow();
            files.put("public" + address, safe.get());
            return address;
        }
        if (picture.matches("(?s)(picture:|data:|\\[TODO).*")) {
            notes.warn(section, "has a picture that the source does not give. " + STAND_IN + " stands in.");
            files.put("public" + STAND_IN, Resources.bytes(PublicPictures.class, "placeholder.svg"));
            return STAND_IN;
        }
        notes.warn(
                section,
                "names the picture " + PlainText.shortened(picture, 120)
                        + ", which could not be had. Its address is kept; put the file under public/.");
        return picture;
    }

    private static Optional<byte[]> embedded(String picture) {
        try {
            return picture.matches("(?s)data:[^,]*;base64,.*")
                    ? Optional.of(Base64.getMimeDecoder().decode(picture.substring(picture.indexOf(',') + 1)))
                    : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
