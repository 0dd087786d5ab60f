package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.page.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

final class TableDetector implements Detector {
    private static final int CELL_LENGTH = 400;

    @Override
    public String type() {
        return Types.TABLE;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Optional<Node> table = candidate.block().wrappers().stream()
                .filter(node -> node.is("table") || node.hasRole("table") || node.hasRole("grid"))
                .findFirst();
        if (candidate.is(Group.Mechanism.REPEAT)) {
            return drawnWithBoxes(candidate);
        }
        if (!candidate.isWhole() || table.isEmpty() || table.get().hasRole("presentation")) {
            return Evidence.none();
        }
        List<List<Node>> rows = table.get().subtree().stream()
                .filter(node -> (node.is("tr") || node.hasRole("row")) && node.shows())
                .filter(row -> row.closest(above -> above.is("table") || above.equals(table.get()))
                        .equals(table))
                .map(row -> row.children().stream()
                        .filter(cell -> cell.isElement() && cell.laidOut())
                        .toList())
                .toList();
        List<Node> cells = rows.stream().flatMap(List::stream).toList();
        long full = rows.stream()
                .filter(row -> row.stream().filter(Node::shows).count() >= 2)
                .count();
        boolean headed = cells.stream().anyMatch(cell -> cell.is("th") || cell.hasRole("columnheader"));
        if (full < (headed && rows.size() > 1 ? 1 : 2)
                || (!headed && cells.stream().anyMatch(cell -> cell.holds(node -> node.is("table"))))) {
            return Evidence.none();
        }
        Content content = candidate.content();
        boolean regular =
                full >= rows.size() * 0.6 && cells.stream().allMatch(cell -> cell.characters() <= CELL_LENGTH);
        return Evidence.of(0.45, "a table of " + rows.size() + " rows")
                .add(headed, 0.55, "header cells")
                .add(regular, 0.4, "short values in regular rows")
                .add(content.count(Atom.Kind.PICTURE) >= full, -0.45, "pictures in its rows")
                .add(content.count(Atom.Kind.FIELD) >= full * 0.6, -0.6, "fields in its rows")
                .add(content.linkShare() > 0.9, -0.4, "nothing but links");
    }

    private static Evidence drawnWithBoxes(Candidate candidate) {
        List<Block> model =
                Lines.columns(candidate.items().get(candidate.items().size() - 1));
        boolean aligned = candidate.count() >= 4
                && model.size() >= 3
                && candidate.across() == 1
                && candidate.most(row -> {
                    List<Block> cells = Lines.columns(row);
                    return cells.size() == model.size()
                            && IntStream.range(0, cells.size())
                                    .allMatch(i -> cells.get(i).atoms().size() <= 2
                                            && Math.abs(cells.get(i).frame().x()
                                                            - model.get(i)
                                                                    .frame()
                                                                    .x())
                                                    <= 4);
                });
        return aligned && !candidate.content().has(Atom.Kind.PICTURE)
                ? Evidence.of(0.7, candidate.count() + " rows with the same " + model.size() + " columns")
                : Evidence.none();
    }
}
