package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Lines;
import java.util.List;

final class TabsDetector implements Detector {
    @Override
    public String type() {
        return Types.TABS;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (candidate.is(Group.Mechanism.TABS)) {
            return Evidence.of(0.8, candidate.count() + " labels, each with a panel, one of them on show")
                    .add(candidate.block().holds(node -> node.hasRole("tab")), 0.2, "tab roles");
        }
        return candidate.isWhole()
                        && !candidate.block().isAtom()
                        && candidate.inner().stream()
                                .noneMatch(found -> found.is(Types.TABS)
                                        || (found.solid()
                                                && found.atoms()
                                                        == candidate
                                                                .block()
                                                                .atoms()
                                                                .size()))
                ? Evidence.of(0.1, "several parts")
                : Evidence.none();
    }

    @Override
    public String variant(Candidate candidate) {
        List<Block> parts = candidate.group().blocks();
        return Lines.across(parts.size() > 1 ? parts : candidate.block().children()) > 1 ? "vertical" : "horizontal";
    }
}
