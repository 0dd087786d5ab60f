package io.sitelift.internal.port.plan;

import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.judge.PortVerdict;
import io.sitelift.internal.port.link.AutoBlocking;
import io.sitelift.internal.port.link.Dependency;
import io.sitelift.internal.port.link.Libraries;
import io.sitelift.internal.port.style.Variable;
import java.util.List;

/**
 * What reading the two projects has shown.
 *
 * @param blockFiles those in the block's folder in the source
 * @param placeholders the keys that the block reads
 */
public record Analysis(
        PortVerdict verdict,
        List<BlockFile> blockFiles,
        List<Dependency> dependencies,
        List<Libraries.Library> libraries,
        List<String> placeholders,
        List<Icon> icons,
        List<Variable> variables,
        List<AutoBlocking> autoBlocking,
        List<CodeFinding> findings) {

    /** A file of the block. {@code fault} says why a script could not be parsed. */
    public record BlockFile(String path, String role, boolean ported, String fault) {}

    /** An icon that the block shows, and which projects have its file. */
    public record Icon(String name, boolean inSource, boolean inTarget) {}
}
