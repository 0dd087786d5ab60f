package io.sitelift.internal.site.report;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Folders;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.site.compare.DeviceScore;
import io.sitelift.internal.site.compare.InstanceScore;
import io.sitelift.internal.site.compare.SiteComparison;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.style.Device;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps small pictures of what the comparison sees: each page before and after, and each look's first instance. */
public final class ReportPictures implements SiteComparison.Onlooker {
    private static final String FOLDER = "pictures";
    /** Text can still be read at these scales, by device. */
    private static final List<Double> SCALES = List.of(0.75, 0.5, 0.6);

    private static final int LOOK_WIDTH_PX = 520;
    private static final int LOOK_MARGIN_PX = 12;

    private final Path reportFolder;
    private final Map<String, DesignReport.Shot> written = new ConcurrentHashMap<>();

    public ReportPictures(Project project) {
        reportFolder = project.designFolder();
    }

    @Override
    public void see(PageEntry page, DeviceScore score, Bitmap old, Bitmap fresh) {
        double scale = score.device().in(SCALES);
        write(name(page.slug(), score.device(), "old"), old, scale);
        write(name(page.slug(), score.device(), "new"), fresh, scale);
        for (InstanceScore shown : score.instances()) {
            boolean first = shown.instance().equals(shown.look().instances().get(0));
            Rect box = shown.fresh()
                    .grown(shown.look().isSection() ? 0 : LOOK_MARGIN_PX)
                    .intersection(fresh.bounds());
            if (score.device() == Device.DESKTOP && first && shown.fresh().hasArea() && box.hasArea()) {
                Rect top = new Rect(box.x(), box.y(), box.width(), Math.min(box.height(), box.width()));
                write(name(shown.look()), fresh.part(top), (double) LOOK_WIDTH_PX / top.width());
            }
        }
    }

    /** Its path from the report's folder. Empty if no compared page shows the look on a desktop. */
    public Optional<String> of(Look look) {
        return Optional.of(name(look)).filter(written::containsKey);
    }

    DesignReport.Shot before(String slug, Device device) {
        return Objects.requireNonNull(written.get(name(slug, device, "old")));
    }

    DesignReport.Shot after(String slug, Device device) {
        return Objects.requireNonNull(written.get(name(slug, device, "new")));
    }

    /** Call it once the new report is there, as the one before it shows them. */
    public void removeEarlierOnes() {
        Path folder = reportFolder.resolve(FOLDER);
        for (Path file : Files.isDirectory(folder) ? Folders.walk(folder) : List.<Path>of()) {
            String name = FOLDER + "/" + file.getFileName();
            if (name.matches(".*/(page|look)-.*\\.jpg") && !written.containsKey(name)) {
                AtomicFiles.delete(file);
            }
        }
    }

    private void write(String name, Bitmap picture, double scale) {
        if (written.putIfAbsent(
                        name, new DesignReport.Shot(name, picture.bounds().height()))
                == null) {
            AtomicFiles.write(reportFolder.resolve(name), picture.scaled(scale).jpeg());
        }
    }

    private static String name(String slug, Device device, String side) {
        return FOLDER + "/page-" + slug + "-" + device.width() + "-" + side + ".jpg";
    }

    private static String name(Look look) {
        return FOLDER + "/look-" + look.block() + "." + look.name() + ".jpg";
    }
}
