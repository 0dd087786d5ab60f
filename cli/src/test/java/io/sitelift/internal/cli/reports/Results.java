package io.sitelift.internal.cli.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Finding;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.start.Charter;
import io.sitelift.internal.start.ProjectCreator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** A project with made-up results, so that reports can be tested apart from detection. */
final class Results {
    private static final int WIDTH_PX = 600;
    private static final int BAND_PX = 100;

    final Project project;
    private final List<PageEntry> pages = new ArrayList<>();

    Results(Path root) {
        project = Project.at(root, warning -> {});
        ProjectCreator.create(project, new Charter("https://example.com/", null, null, null, List.of()));
    }

    /** Three pages, ten components. Pricing is on two pages, and the only gap. */
    static Results shop(Path root) {
        return new Results(root)
                .page(
                        "/",
                        "Home | Acme",
                        "landing",
                        List.of(),
                        "header",
                        "hero-section:background-image",
                        "card:with-image",
                        "pricing",
                        "card:with-image")
                .page(
                        "/shop/",
                        "Shop | Acme",
                        "listing",
                        List.of(new Finding("doubtful-type", "A slight doubt.", 0.2, "c1")),
                        "card:with-image",
                        "heading",
                        "banner:plain")
                .page(
                        "/shop/plans",
                        "Plans | Acme",
                        "landing",
                        List.of(new Finding("uncovered-content", "Much is uncovered.", 0.9, null)),
                        "pricing",
                        "banner:plain")
                .save();
    }

    /** Each component is given as {@code type} or {@code type:variant}. All banners have the same words. */
    Results page(String path, String title, String template, List<Finding> findings, String... pairs) {
        PageEntry entry = listed(path);
        PageFolder folder = project.page(entry);
        List<Component> components = new ArrayList<>();
        for (String pair : pairs) {
            components.add(component(pair.split(":", 2), components.size(), title, folder));
        }
        PageComponents.Size size = new PageComponents.Size(WIDTH_PX, BAND_PX * Math.max(1, pairs.length));
        JsonFiles.write(
                folder.componentsFile(),
                new PageComponents(
                        entry.slug(), entry.url(), title, template, size, components, List.of(), findings, null));
        Stream.of(PageFolder.CLEAN_PICTURE, PageFolder.ANNOTATED_PICTURE, PageFolder.THUMBNAIL)
                .forEach(name -> picture(folder.file(name), size.height()));
        return this;
    }

    /** Gives a page's component these parts in place of its own, each as {@code type=text}. */
    Results anatomy(String path, int index, String... parts) {
        Rect rect = new Rect(0, index * BAND_PX, WIDTH_PX, BAND_PX);
        List<Part> anatomy = Stream.of(parts)
                .map(part -> part.split("=", 2))
                .map(part -> new Part(part[0], rect, null, part[1], null, null))
                .toList();
        JsonFiles.update(
                project.page(listed(path)).componentsFile(),
                file -> ((ObjectNode) file.at("/components/" + index)).set("anatomy", Json.MAPPER.valueToTree(anatomy)),
                warning -> {});
        return this;
    }

    /** Changes one entry of component-mapping.json, as a person would. */
    void editMapping(int index, Consumer<ObjectNode> change) {
        JsonFiles.update(
                project.mappingFile(),
                file -> change.accept((ObjectNode) file.at("/mappings/" + index)),
                warning -> {});
    }

    /** Fails a page, which is stale if it has a result. */
    Results fail(String path, String message) {
        PageEntry entry = listed(path);
        JsonFiles.write(project.page(entry).errorFile(), new PageError(entry.url(), "http-error", message));
        return this;
    }

    Results save() {
        project.updateConfig(config -> config.set("pages", Json.MAPPER.valueToTree(pages)));
        return this;
    }

    /** Made-up results have no records, so the warning of that is left out. */
    Command run(String... arguments) {
        Command run = Command.run(project.root(), arguments).succeeded();
        return new Command(run.status(), run.out(), run.err().replaceFirst(".* It has no record\\. .*\\R", ""));
    }

    Path review(String slug) {
        return project.inventoryFolder().resolve("pages").resolve(slug).resolve(PageFolder.REVIEW);
    }

    Mapping mapping(String type, @Nullable String variant) {
        return Mappings.of(project).exact(new Pair(type, variant)).orElseThrow();
    }

    static void picture(Path file, int height) {
        try {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(WIDTH_PX, height, BufferedImage.TYPE_BYTE_BINARY), "png", png);
            AtomicFiles.write(file, png.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PageEntry listed(String path) {
        PageEntry entry = new PageEntry(Slugs.forUrl(path, Set.of()), "https://example.com" + path, null);
        if (!pages.contains(entry)) {
            pages.add(entry);
        }
        return entry;
    }

    private static Component component(String[] pair, int index, String words, PageFolder folder) {
        String type = pair[0];
        Rect rect = new Rect(0, index * BAND_PX, WIDTH_PX, BAND_PX);
        int items = type.equals("card") || type.equals("pricing") ? 2 : 0;
        List<Part> anatomy = new ArrayList<>();
        for (int n = 1; !type.equals("heading") && n <= Math.max(1, items); n++) {
            Integer item = items == 0 ? null : n;
            anatomy.add(new Part("image", rect, item, "A boat", null, "https://example.com/boat.jpg"));
            anatomy.add(new Part("heading", rect, item, "Offer " + n, null, null));
            anatomy.add(new Part("text", rect, item, words, null, null));
            anatomy.add(new Part(
                    "button",
                    rect,
                    item,
                    "Book " + n,
                    n == 1 ? "https://example.com/book" : "javascript:alert(1)",
                    null));
        }
        String crops = "anatomy/" + Slugs.fileName(type) + "/";
        ObjectNode component = Json.MAPPER
                .createObjectNode()
                .put("id", "c" + (index + 1))
                .put("type", type)
                .put("variant", pair.length > 1 ? pair[1] : null)
                .put("selector", "[data-n=\"" + index + "\"]")
                .put("items", items)
                .put("text", words)
                .put("confidence", 0.8)
                .put("fragment", type.equals("banner") ? "f1" : null);
        component.set("rect", Json.MAPPER.valueToTree(rect));
        component.set("anatomy", Json.MAPPER.valueToTree(anatomy));
        component.putArray("evidence").add("it looks like one");
        if (!anatomy.isEmpty()) {
            component.put("picture", crops + "plain.png").put("anatomyPicture", crops + "anatomy_annotated.png");
            Stream.of("plain.png", "anatomy_annotated.png")
                    .forEach(name -> picture(folder.file(crops + name), BAND_PX));
        }
        return Json.bind(component, Component.class, "a test's component");
    }
}
