package io.sitelift.internal.port.verify;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the browser saw on one page.
 *
 * @param started whether the project's runtime decorated the page
 * @param errors of scripts, and code or icons that are missing
 * @param unreachable other hosts, and content that is not in a repository
 * @param reached the addresses that answered
 * @param unlinked the modules that could not be imported
 * @param violations within the block; looked for only in the wide window
 */
record Showing(
        boolean started,
        Measures measures,
        List<String> errors,
        List<String> unreachable,
        List<String> reached,
        List<String> unlinked,
        List<Looks> around,
        List<Axe.Violation> violations,
        Optional<byte[]> picture) {

    /**
     * What a page tells of the block.
     *
     * @param overflow by how many pixels the page is wider than the window
     * @param unresolved the custom properties that have no value in the block
     */
    record Measures(int instances, boolean visible, int overflow, List<String> unresolved, List<Load> code) {}

    /** A script or a style sheet that the page has loaded. */
    record Load(String path, int bytes) {}

    /** An element's text and computed styles. */
    record Looks(String tag, List<String> look) {}

    /** The errors that a page without the block does not have. */
    List<String> errorsBeyond(Showing bare) {
        return errors.stream().filter(error -> !bare.errors().contains(error)).toList();
    }

    List<String> unreachableBeyond(Showing bare) {
        return unreachable.stream()
                .filter(address -> !bare.unreachable().contains(address))
                .toList();
    }

    boolean works(Showing bare) {
        return measures.visible() && errorsBeyond(bare).isEmpty();
    }

    /** The bytes of these files that a page without the block does not load. */
    int bytesBeyond(Showing bare, Set<String> paths) {
        return paths.stream()
                .mapToInt(path -> bytes(path) == 0 ? 0 : bytes(path) - bare.bytes(path))
                .sum();
    }

    private int bytes(String path) {
        return measures.code().stream()
                .filter(load -> load.path().equals(path))
                .mapToInt(Load::bytes)
                .max()
                .orElse(0);
    }
}
