package io.sitelift.internal.inventory;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.draw.Png;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.LeanPictures;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.model.PictureArea;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** A project with made-up results: each component is a band of the page's picture. */
public final class MadeUpSite {
    public static final int WIDTH_PX = 1440;
    public static final int BAND_PX = 600;

    public final List<String> warnings = new ArrayList<>();
    public final Project project;

    public MadeUpSite(Path root) {
        project = Project.at(root, warnings::add);
        AtomicFiles.write(project.configFile(), "{\"domain\": \"https://example.com\"}");
    }

    /** Each component is given as {@code type} or {@code type:variant}. The page has no picture files. */
    public PageFolder page(String path, String title, String... pairs) {
        return page(path, title, null, pairs);
    }

    /** The same with lean pictures, in this file of the page's folder. */
    public PageFolder leanPage(String path, String file, String... pairs) {
        return page(path, path, file, pairs);
    }

    public PageFolder failed(String path, String message) {
        PageEntry entry =
                project.addPages(List.of("https://example.com" + path)).get(0);
        JsonFiles.write(project.page(entry).errorFile(), new PageError(entry.url(), "http-error", message));
        return project.page(entry);
    }

    /** Grain, which compresses worse than a photograph. The file's ending gives the format. */
    public static void picture(Path file, int bands) throws IOException {
        BufferedImage image = new BufferedImage(WIDTH_PX, bands * BAND_PX, BufferedImage.TYPE_3BYTE_BGR);
        new Random(1).nextBytes(((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        Files.createDirectories(file.getParent());
        if (file.toString().endsWith(".png")) {
            Files.write(file, Png.encode(image));
        } else {
            ImageIO.write(image, "jpeg", file.toFile());
        }
    }

    private PageFolder page(String path, String title, @Nullable String leanFile, String[] pairs) {
        PageEntry entry =
                project.addPages(List.of("https://example.com" + path)).get(0);
        ObjectNode result = Json.MAPPER.createObjectNode();
        PageComponents.Size size = new PageComponents.Size(WIDTH_PX, pairs.length * BAND_PX);
        result.put("slug", entry.slug())
                .put("url", entry.url())
                .put("title", title)
                .putPOJO("picture", size);
        Map<String, PictureArea> areas = new HashMap<>();
        for (int i = 0; i < pairs.length; i++) {
            String[] pair = pairs[i].split(":", 2);
            Rect band = new Rect(0, i * BAND_PX, WIDTH_PX, BAND_PX);
            result.withArray("components")
                    .addObject()
                    .put("id", "c" + i)
                    .put("type", pair[0])
                    .put("variant", pair.length > 1 ? pair[1] : null)
                    .put("text", path + i)
                    .putPOJO("rect", band);
            areas.put("c" + i, new PictureArea(String.valueOf(leanFile), size, band));
        }
        if (leanFile != null) {
            result.putPOJO("lean", new LeanPictures(new PictureArea(leanFile, size, size.bounds()), leanFile, areas));
        }
        JsonFiles.write(project.page(entry).componentsFile(), result);
        return project.page(entry);
    }
}
