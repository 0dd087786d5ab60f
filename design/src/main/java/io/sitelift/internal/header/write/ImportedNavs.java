package io.sitelift.internal.header.write;

import io.sitelift.internal.address.LinkRewriter;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.nav.DocumentFile;
import io.sitelift.internal.nav.MigratedNav;
import io.sitelift.internal.nav.NavLinks;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gives the pages that import-content wrote into the repository the nav that the new header block needs. */
public final class ImportedNavs {
    private static final int DEEPEST = 3;

    private final Path repository;
    private final Map<String, byte[]> navs = new LinkedHashMap<>();
    private final Map<Path, byte[]> ledgers = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private NavForms forUpload;

    public ImportedNavs(Path repository, NavForms nav) {
        this.repository = repository;
        forUpload = nav;
        List<Path> folders = new ArrayList<>();
        findImports(repository, 0, folders);
        folders.forEach(folder -> replaceNavs(folder, nav));
    }

    /** The files by their paths in the repository. */
    public Map<String, byte[]> navs() {
        return navs;
    }

    /** The imports' fingerprints, so that the next import knows the new navs for Sitelift's own. */
    public Map<Path, byte[]> ledgers() {
        return ledgers;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The nav with the imported site's paths and anchors, if there is an import. */
    public NavForms forUpload() {
        return forUpload;
    }

    private static void findImports(Path folder, int depth, List<Path> found) {
        if (Files.isRegularFile(folder.resolve(NavLinks.LEDGER))) {
            found.add(folder);
        }
        File[] children = depth < DEEPEST ? folder.toFile().listFiles(File::isDirectory) : null;
        Stream.of(Objects.requireNonNullElse(children, new File[0]))
                .filter(child -> !child.getName().matches("\\..*|node_modules"))
                .sorted()
                .forEach(child -> findImports(child.toPath(), depth + 1, found));
    }

    private void replaceNavs(Path folder, NavForms nav) {
        Optional<NavLinks> known = JsonFiles.readIfPresent(folder.resolve(NavLinks.FILE), NavLinks.class);
        if (known.isEmpty()) {
            warnings.add(
                    "The import in " + folder
                            + " does not say where its links lead now. Run import-content there again, to give the nav the new paths and anchors.");
        }
        NavLinks links = known.orElse(new NavLinks(List.of("/nav"), Map.of()));
        forUpload = nav.with(links.applyTo(nav.document()));
        Map<String, String> written =
                new TreeMap<>(JsonFiles.read(folder.resolve(NavLinks.LEDGER), OutputFolder.Ledger.class)
                        .files());
        for (String name : List.copyOf(written.keySet())) {
            DocumentFile.named(name)
                    .filter(document -> links.navs().contains(document.path()))
                    .flatMap(document ->
                            replace(folder.resolve(name), document.ending(), Fields.text(written.get(name))))
                    .ifPresent(bytes -> written.put(name, Digests.of(bytes)));
        }
        if (links.navs().size() > 1) {
            warnings.add("Some imported pages had a header with other words. Their navs, "
                    + String.join(", ", links.navs().subList(1, links.navs().size()))
                    + ", are now copies of this one, as the new block needs. Change their words.");
        }
        ledgers.put(
                folder.resolve(NavLinks.LEDGER),
                JsonFiles.text(new OutputFolder.Ledger(written)).getBytes(StandardCharsets.UTF_8));
    }

    private Optional<byte[]> replace(Path file, String ending, String fingerprint) {
        String path = repository.relativize(file).toString().replace(File.separatorChar, '/');
        if (Files.exists(file) && !Digests.of(AtomicFiles.read(file)).equals(fingerprint)) {
            warnings.add(path
                    + " was edited, so it stays as it is, and the new header may look broken on the pages that load it."
                    + " Carry your changes over to " + MigratedNav.FILE + ", then run import-content --force.");
            return Optional.empty();
        }
        String mount = ("/" + path).replaceFirst("/[^/]*$", "");
        byte[] bytes = switch (ending) {
            case ".docx" -> forUpload.word();
            case ".html" -> forUpload.da().getBytes(StandardCharsets.UTF_8);
            default ->
                forUpload
                        .with(LinkRewriter.mounted(forUpload.document(), mount))
                        .plain()
                        .getBytes(StandardCharsets.UTF_8);
        };
        navs.put(path, bytes);
        return Optional.of(bytes);
    }
}
