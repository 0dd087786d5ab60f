package io.sitelift.internal.cli;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.config.PictureMode;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.site.report.DesignReport;
import java.nio.file.Path;

/** Draws the picture that the README opens with: the demo's home page before and after, on a desktop and on a phone. */
final class ReadmePicture {
    private static final Path FILE = Path.of("../docs/pictures/old-and-new.jpg");
    private static final Rect SIZE = new Rect(0, 0, 1600, 760);
    private static final String STYLES = """
            body { display: flex; gap: 40px; margin: 0; padding: 20px 30px; background: #f4f6f9; font: 22px Arial, sans-serif; color: #17212e }
            figure { position: relative; flex: 1; margin: 0 }
            figcaption { margin-bottom: 12px }
            img { width: 660px; height: 680px; object-fit: cover; object-position: top; border-radius: 8px; box-shadow: 0 1px 8px #0004 }
            img + img { position: absolute; right: 0; bottom: 24px; width: 190px; height: 400px; border: 5px solid #17212e; border-radius: 18px }""";

    private ReadmePicture() {}

    static void write(Project project, DesignReport report) {
        DesignReport.View desktop = report.pages().get(0).views().get(0);
        DesignReport.View phone = report.pages().get(0).views().get(2);
        String figure = "<figure><figcaption>%s</figcaption><img src='%s'><img src='%s'></figure>";
        String caption = "<b>Edge Delivery Services</b>, after migrate-site";
        Path page = project.designFolder().resolve("readme.html");
        AtomicFiles.write(
                page,
                "<!doctype html><style>" + STYLES + "</style>"
                        + figure.formatted(
                                "<b>The old site</b>",
                                desktop.before().picture(),
                                phone.before().picture())
                        + figure.formatted(
                                caption,
                                desktop.after().picture(),
                                phone.after().picture()));
        try (Chromium chromium = Chromium.launch()) {
            Tab tab = chromium.newTab();
            tab.resize(SIZE.width(), SIZE.height());
            tab.open(page);
            AtomicFiles.write(FILE, tab.devTools().picture(SIZE, false, PictureMode.LEAN));
        }
        AtomicFiles.delete(page);
    }
}
