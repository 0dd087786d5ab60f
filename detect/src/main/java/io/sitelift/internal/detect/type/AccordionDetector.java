package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.page.Node;

final class AccordionDetector implements Detector {
    @Override
    public String type() {
        return Types.ACCORDION;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (candidate.is(Group.Mechanism.FOLDS)) {
            String titles = candidate.count() == 1
                    ? "a title that opens a panel"
                    : candidate.count() + " titles that each open a panel";
            boolean marked = candidate.block().holds(node -> node.is("summary") || node.has("aria-expanded"));
            return Evidence.of(0.8, titles).add(marked, 0.2, "markup for folding");
        }
        if (candidate.is(Group.Mechanism.REPEAT)) {
            boolean expand = candidate.across() == 1 && candidate.most(AccordionDetector::canExpand);
            boolean questions = candidate.across() <= 2
                    && candidate.count() > candidate.across()
                    && candidate.most(AccordionDetector::isQuestionWithToggle);
            return Evidence.of(0.1, candidate.arrangement())
                    .add(expand, 0.7, "titles that can be expanded")
                    .add(questions, 0.9, "questions that each have a toggle");
        }
        return candidate.isWhole() && candidate.inner().stream().noneMatch(found -> found.is(Types.ACCORDION))
                ? Evidence.of(0.05, "text")
                : Evidence.none();
    }

    /** Script may render an answer only once it is asked for, or may leave all of them open. */
    private static boolean isQuestionWithToggle(Block item) {
        return item.content().texts().stream()
                .findFirst()
                .filter(question -> question.text().matches(".*[?？؟]") && !question.linked())
                .filter(question -> item.content()
                        .has(atom -> (atom.is(Atom.Kind.ICON) || atom.text().matches("[-+−–×]"))
                                && atom.rect().height() <= 48
                                && atom.rect().y() < question.rect().bottom()
                                && (atom.rect().x() >= question.rect().right() || question.within(Node::isControl))))
                .isPresent();
    }

    private static boolean canExpand(Block item) {
        return item.content().texts().stream()
                .findFirst()
                .filter(title -> title.within(node -> node.has("aria-expanded")))
                .isPresent();
    }
}
