package io.sitelift.internal.port.verify;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.plan.PortedFile;
import java.util.List;
import java.util.Optional;

/**
 * A project as the browser gets it.
 *
 * @param laidOver files that hide the project's own
 * @param content the project that supplies the documents, sheets and pictures which this one lacks
 */
record ServedProject(Checkout project, List<PortedFile> laidOver, Checkout content) {
    Optional<byte[]> file(String path) {
        return laidOver.stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .map(PortedFile::content)
                .or(() -> Optional.of(path).filter(project::has).map(project::bytes))
                .or(() -> Optional.of(path)
                        .filter(ServedProject::isContent)
                        .filter(content::has)
                        .map(content::bytes));
    }

    /** Whether authors publish it, so that no repository need have it. */
    static boolean isContent(String path) {
        return !ProjectPaths.isScript(path)
                && !path.endsWith(".css")
                && !path.matches("(blocks|icons|fonts|scripts|styles)/.*");
    }
}
