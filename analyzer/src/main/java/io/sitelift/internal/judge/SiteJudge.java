package io.sitelift.internal.judge;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.snapshot.Snapshot;
import java.util.List;

/** Turns a project's records into components and pictures. */
public final class SiteJudge {
    private final Project project;

    public SiteJudge(Project project) {
        this.project = project;
    }

    /** Writes one page's results from its record. Several threads may call this, for different pages. */
    public void judge(PageEntry page) {
        PageFolder folder = project.page(page);
        RecordInfo info = folder.pageRecord().info().orElseThrow();
        Snapshot snapshot = folder.pageRecord().snapshot(info);
        byte[] picture = AtomicFiles.read(folder.pageRecord().pagePicture(info));
        AtomicFiles.write(folder.file(PageFolder.CLEAN_PICTURE), picture);
        AtomicFiles.write(folder.file(PageFolder.ANNOTATED_PICTURE), picture);
        JsonFiles.write(
                folder.componentsFile(),
                new PageComponents(
                        page.slug(),
                        page.url(),
                        snapshot.title(),
                        page.template(),
                        new PageComponents.Size(snapshot.width(), snapshot.height()),
                        List.of(),
                        info.warnings(),
                        List.of()));
    }

    /** Works out what only the pages together can tell. */
    public void finish() {}
}
