package io.sitelift.internal.landing.read;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.landing.figma.FigmaAddress;
import io.sitelift.internal.landing.figma.FigmaApi;
import io.sitelift.internal.landing.figma.FigmaFile;
import io.sitelift.internal.landing.figma.FigmaFrames;
import io.sitelift.internal.landing.figma.FigmaShapes;
import io.sitelift.internal.landing.sections.DetectedPage;
import io.sitelift.internal.landing.sections.Sections;
import io.sitelift.internal.landing.sections.Shown;
import io.sitelift.internal.landing.shapes.Shape;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSpec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a Figma design, and falls back on its picture where there is no node data. */
record FigmaReader(Context context) {
    private static final int MOST_DRAWINGS = 200;

    /** A PNG of the same name beside the file is taken for the design's picture. */
    Reading fromFile(Path file) {
        JsonNode saved = Json.parse(AtomicFiles.read(file), file.toString());
        Path png = file.resolveSibling(Sources.stem(file) + ".png");
        Optional<byte[]> render = Optional.of(png).filter(Files::isRegularFile).map(AtomicFiles::read);
        FigmaFrames frames = FigmaFrames.in(saved);
        Optional<JsonNode> desktop =
                frames.desktop().filter(frame -> !frame.path("children").isEmpty());
        if (desktop.isEmpty()) {
            byte[] picture = render.orElseThrow(
                    () -> SiteliftException.badInput(
                            file
                                    + " holds no Figma frame with layers. Save the answer of /v1/files/KEY/nodes for the page's frame, or give a picture of it."));
            context.notes()
                    .warn(file.getFileName() + " has no node data, so the page is read from " + png.getFileName()
                            + ".");
            return Drawings.picture(picture, Sources.stem(file), png.toString(), context);
        }
        String wanted = context.phoneFrame();
        Optional<JsonNode> phone = wanted == null ? frames.phone() : Optional.of(named(frames, wanted));
        Design design = design(desktop.get(), phone, saved.path("name").asText(Sources.stem(file)));
        Cutouts cutouts = new Cutouts(design.page(), design.shapes().width(), render);
        return new Reading(
                design.spec(),
                Sources.stem(file),
                design.shown(),
                cutouts::of,
                narrow -> narrow ? Optional.empty() : render);
    }

    Reading fromApi(FigmaAddress address) {
        FigmaFile file = new FigmaFile(
                new FigmaApi(
                        context.environment(),
                        context.out().resolve(".sitelift/figma").resolve(address.key()),
                        context.refresh()),
                address.key());
        List<String> ids = new ArrayList<>();
        try {
            if (address.node().isEmpty()) {
                FigmaFrames outline = FigmaFrames.in(file.outline());
                Stream.of(outline.desktop(), outline.phone().filter(frame -> context.phoneFrame() == null))
                        .flatMap(Optional::stream)
                        .forEach(frame -> ids.add(frame.path("id").asText()));
            } else {
                ids.add(address.node());
            }
            if (ids.isEmpty()) {
                throw SiteliftException.badInput(
                        "The Figma file has no frame. Put the page into one, and copy the link to it.");
            }
            Optional.ofNullable(context.phoneFrame()).map(FigmaReader::id).ifPresent(ids::add);
            JsonNode answer = file.nodes(ids);
            FigmaFrames frames = FigmaFrames.in(answer);
            Optional<JsonNode> desktop = frames.desktop()
                    .filter(frame -> answer.path("nodes").path(ids.get(0)).isObject());
            return desktop.isEmpty()
                    ? fromRender(
                            file,
                            ids,
                            "Figma has no node " + ids.get(0) + " in this file. Copy the link to the frame again.")
                    : withPictures(
                            file,
                            design(
                                    desktop.get(),
                                    frames.phone(),
                                    answer.path("name").asText("Page")),
                            desktop.get(),
                            frames.phone());
        } catch (FigmaApi.Refusal refusal) {
            return fromRender(file, ids, String.valueOf(refusal.getMessage()));
        }
    }

    private Reading withPictures(FigmaFile file, Design design, JsonNode desktop, Optional<JsonNode> phone) {
        Map<String, String> drawings = design.shapes().drawings();
        List<String> used = design.spec().holders().stream()
                .flatMap(JsonNode::valueStream)
                .map(value -> drawings.get(value.asText()))
                .filter(Objects::nonNull)
                .distinct()
                .limit(MOST_DRAWINGS)
                .toList();
        List<String> frames = Stream.concat(Stream.of(desktop), phone.stream())
                .map(frame -> frame.path("id").asText())
                .toList();
        Function<String, Optional<byte[]>> pictures = name -> asking(() -> {
            Optional<String> fill = design.shapes().fill(name);
            return fill.isPresent()
                    ? file.fill(fill.get())
                    : drawings.containsKey(name) ? file.render(drawings.get(name), used, "svg") : Optional.empty();
        });
        return new Reading(
                design.spec(),
                "",
                design.shown(),
                pictures,
                narrow -> narrow && phone.isEmpty()
                        ? Optional.empty()
                        : asking(() -> file.render(frames.get(narrow ? 1 : 0), frames, "png")));
    }

    private Reading fromRender(FigmaFile file, List<String> ids, String cause) {
        byte[] render = ids.stream()
                .findFirst()
                .flatMap(id -> asking(() -> file.render(id, List.of(id), "png")))
                .orElseThrow(() -> SiteliftException.badInput(cause));
        context.notes().warn(cause + " The page is read from Figma's picture of the frame instead.");
        return Drawings.picture(render, "", "Figma frame", context);
    }

    private Design design(JsonNode frame, Optional<JsonNode> phoneFrame, String title) {
        FigmaShapes shapes = new FigmaShapes(frame);
        DetectedPage page = detect(shapes);
        Sections sections = new Sections(page, context.theme(), true, context.notes());
        phoneFrame
                .map(FigmaShapes::new)
                .map(FigmaReader::detect)
                .ifPresent(phone -> Drawings.applyPhone(
                        sections,
                        new Sections(phone, context.theme(), true, new Notes()),
                        phone.shown().texts()));
        Drawings.tellPalette(shapes.shapes(), context);
        return new Design(shapes, page, sections.spec(title));
    }

    private static DetectedPage detect(FigmaShapes shapes) {
        return Drawings.detect(shapes.shapes(), shapes.width(), shapes.height(), shapes.ground());
    }

    private static JsonNode named(FigmaFrames frames, String wanted) {
        Optional<JsonNode> found = wanted.endsWith(".json")
                ? FigmaFrames.in(Json.parse(AtomicFiles.read(Path.of(wanted)), wanted))
                        .desktop()
                : frames.all().stream()
                        .filter(frame -> frame.path("id").asText().equals(id(wanted)))
                        .findFirst();
        return found.orElseThrow(() -> SiteliftException.badInput(
                "--phone-frame " + wanted + " names no frame. Give a frame's id, its link or its saved JSON."));
    }

    private static String id(String typed) {
        return typed.contains("://") ? FigmaAddress.of(typed).node() : FigmaAddress.nodeId(typed);
    }

    /** A picture that Figma does not give is a warning, since the page can do without. */
    private Optional<byte[]> asking(Call call) {
        try {
            return call.picture();
        } catch (FigmaApi.Refusal | SiteliftException refusal) {
            context.notes().warn(String.valueOf(refusal.getMessage()));
            return Optional.empty();
        }
    }

    private interface Call {
        Optional<byte[]> picture() throws FigmaApi.Refusal;
    }

    private record Design(FigmaShapes shapes, DetectedPage page, PageSpec spec) {
        Shown shown() {
            List<String> texts = shapes.shapes().stream()
                    .filter(shape -> shape.is(Shape.Form.TEXT))
                    .map(Shape::content)
                    .toList();
            return new Shown(texts, List.of(), List.of());
        }
    }
}
