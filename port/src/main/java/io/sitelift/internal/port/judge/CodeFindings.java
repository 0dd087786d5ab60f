package io.sitelift.internal.port.judge;

import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.link.BlockFiles;
import io.sitelift.internal.port.link.Dependency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All that a developer should look at in a block's code. */
public final class CodeFindings {
    private CodeFindings() {}

    public static List<CodeFinding> of(EdsProject source, EdsProject target, BlockFiles ported) {
        List<CodeFinding> found = new ArrayList<>(ported.findings());
        ported.parts().stream().flatMap(Assumptions.SHIPPED::in).forEach(found::add);
        found.addAll(new StyleFindings(source, target, ported).all());
        for (Dependency dependency : ported.dependencies()) {
            if (dependency.kind() == Dependency.Kind.OTHER_BLOCK) {
                String advice = dependency.outcome() == Dependency.Outcome.BROUGHT
                        ? "It uses this block's code, which comes along."
                        : "It uses this block's code, and will look for it in the target.";
                found.add(new CodeFinding(
                        CodeFinding.Topic.BLOCK, dependency.file(), dependency.line(), dependency.module(), advice));
            }
            if (ported.isCircular(dependency)) {
                found.add(new CodeFinding(
                        CodeFinding.Topic.CYCLE,
                        dependency.file(),
                        dependency.line(),
                        dependency.module(),
                        "That module imports this one in turn. It works while neither uses the other as it loads."));
            }
        }
        return found.stream()
                .distinct()
                .sorted(Comparator.comparing(CodeFinding::topic)
                        .thenComparing(CodeFinding::file)
                        .thenComparing(CodeFinding::line))
                .toList();
    }
}
