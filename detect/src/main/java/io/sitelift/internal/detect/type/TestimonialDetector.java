package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

final class TestimonialDetector implements Detector {
    private static final int MESSAGE_LENGTH = 40;
    private static final int NAME_LENGTH = 70;

    @Override
    public String type() {
        return Types.TESTIMONIAL;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (candidate.isWhole()) {
            return single(candidate);
        }
        if (!candidate.repeats() || !candidate.most(item -> message(item).isPresent())) {
            return Evidence.none();
        }
        return signs(Evidence.of(0.15, candidate.arrangement()), candidate::most)
                .add(HeadingClues.announceQuotations(candidate), 0.35, "a heading that announces opinions")
                .add(candidate.slides(), 0.15, "one after another, as quotations often are");
    }

    @Override
    public String variant(Candidate candidate) {
        return candidate.slides() ? "slider" : candidate.isWhole() ? "single" : "grid";
    }

    private static Evidence single(Candidate candidate) {
        Block block = candidate.block();
        Content content = block.content();
        if (message(block).isEmpty()
                || content.texts().size() > 5
                || content.length() > 1200
                || content.has(Atom.Kind.FIELD)
                || !(isSigned(block)
                        || isNamedQuote(block)
                        || (hasPortrait(block) && content.texts().size() > 1))
                || candidate.holdsSolid()
                || (!isNamedQuote(block)
                        && content.has(atom -> candidate.stage().isHeadline(atom)
                                && atom.inHeading()
                                && atom.length() < MESSAGE_LENGTH
                                && content.texts().get(0).equals(atom)))) {
            return Evidence.none();
        }
        return signs(new Evidence(), test -> test.test(block));
    }

    private static Evidence signs(Evidence evidence, Predicate<Predicate<Block>> holds) {
        return evidence.add(holds.test(TestimonialDetector::isQuoted), 0.65, "a quotation")
                .add(holds.test(TestimonialDetector::isNamedQuote), 0.25, "a name and a role above it")
                .add(holds.test(TestimonialDetector::isSigned), 0.25, "a short name after a longer text")
                .add(holds.test(TestimonialDetector::opensWithMessage), 0.1, "no title before the text")
                .add(holds.test(TestimonialDetector::hasPortrait), 0.25, "a small portrait")
                .add(holds.test(TestimonialDetector::hasStars), 0.35, "a star rating")
                .add(holds.test(TestimonialDetector::isItalic), 0.15, "text in italics")
                .add(holds.test(TestimonialDetector::leadsElsewhere), -0.3, "it leads elsewhere, as a teaser does")
                .add(holds.test(TestimonialDetector::hasLargePicture), -0.15, "a large picture");
    }

    private static Optional<Atom> message(Block item) {
        return item.content().longestText().filter(text -> text.length() >= MESSAGE_LENGTH);
    }

    private static boolean isQuoted(Block item) {
        return message(item)
                        .filter(text -> Words.isQuoted(text.text())
                                || text.within(node -> node.is("blockquote") || node.is("q")))
                        .isPresent()
                || item.content().has(atom -> atom.text().matches("[\"“”„«»❝❞']{1,2}"))
                || item.holds(node -> node.isPseudo()
                        && node.style().get(StyleProperty.CONTENT).matches("open-quote|\"([“”„«❝]|\\\\\")\""));
    }

    private static boolean isNamedQuote(Block item) {
        List<Atom> texts = item.content().texts();
        return texts.size() == 3
                && message(item).filter(texts.get(2)::equals).isPresent()
                && texts.get(0).length() <= 30
                && texts.get(1).length() <= 50
                && texts.get(0).outranks(texts.get(1))
                && isQuoted(item);
    }

    private static boolean isSigned(Block item) {
        List<Atom> texts = item.content().texts();
        Atom message = message(item).orElse(null);
        if (message == null) {
            return false;
        }
        List<Atom> after = texts.stream()
                .filter(text -> text.node().index() > message.node().index()
                        && !(text.sameFont(message) && text.length() > NAME_LENGTH)
                        && Words.hasLetters(text.text()))
                .toList();
        return !after.isEmpty()
                && after.size() <= 3
                && after.stream().allMatch(text -> text.length() <= NAME_LENGTH)
                && !after.get(0).linked()
                && (after.stream()
                                .anyMatch(text -> !text.sameFont(message)
                                        || text.within(node -> node.is("cite") || node.is("figcaption"))
                                        || text.text().matches("[-–—~].*"))
                        || isQuoted(item));
    }

    private static boolean hasPortrait(Block item) {
        return item.content()
                .has(atom -> !atom.node().is("svg")
                        && (atom.node().is("img") || atom.source().isPresent())
                        && atom.rect().width() >= 30
                        && atom.rect().width() <= 160
                        && atom.isGraphic()
                        && (atom.isRound()
                                || (atom.isPhotoFile()
                                        && Likeness.ratio(
                                                        atom.rect().width(),
                                                        atom.rect().height())
                                                > 0.8)));
    }

    private static boolean hasStars(Block item) {
        Map<Integer, Long> iconsByLine = item.content().of(Atom.Kind.ICON).stream()
                .filter(icon -> icon.rect().height() <= 32 && !icon.linked())
                .collect(Collectors.groupingBy(icon -> icon.rect().y(), Collectors.counting()));
        return iconsByLine.containsValue(5L)
                || item.content().has(atom -> atom.text().matches(".*[★⭐☆]( ?[★⭐☆]){3}.*"));
    }

    private static boolean opensWithMessage(Block item) {
        return message(item)
                        .filter(text -> item.content().texts().get(0).equals(text) && !text.inHeading())
                        .isPresent()
                && isSigned(item);
    }

    private static boolean isItalic(Block item) {
        return message(item).filter(text -> text.node().style().italic()).isPresent();
    }

    private static boolean leadsElsewhere(Block item) {
        return item.content().has(Atom.Kind.BUTTON)
                || message(item).filter(Atom::linked).isPresent()
                || item.content().hasTitle(title -> title.linked() && title.inHeading());
    }

    private static boolean hasLargePicture(Block item) {
        return item.content().has(atom -> atom.isLargePicture() && !atom.isRound());
    }
}
