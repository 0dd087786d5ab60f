package io.sitelift.internal.detect;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Finding;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Checks a page's result for the signs of a wrong one. */
final class Findings {
    private static final double MUCH_OF_PAGE = 0.6;
    private static final double DOUBTFUL = 0.6;
    private static final int QUOTE_LENGTH = 60;

    private Findings() {}

    static List<Finding> of(List<Placed> placed, List<Component> components, List<Node> uncovered, PageMeasures stage) {
        List<Finding> findings = new ArrayList<>();
        if (!uncovered.isEmpty()) {
            String words = Words.start(
                    Words.tidy(uncovered.stream().map(Node::ownText).collect(Collectors.joining(" "))), QUOTE_LENGTH);
            findings.add(new Finding(
                    "uncovered-content",
                    (uncovered.size() == 1 ? "One visible piece is" : uncovered.size() + " visible pieces are")
                            + " in no component" + (words.isEmpty() ? "." : ": “" + words + "”"),
                    Math.min(1, 0.2 + uncovered.size() / 20.0),
                    null));
        }
        if (placed.stream().allMatch(Placed::chrome)) {
            findings.add(new Finding(
                    "uncovered-content", "No content was found between the header and the footer.", 1, null));
        }
        for (int i = 0; i < placed.size(); i++) {
            Component component = components.get(i);
            oversized(placed.get(i), component, stage).ifPresent(findings::add);
            doubtful(placed.get(i).found(), component).ifPresent(findings::add);
        }
        findings.sort(Comparator.comparingDouble(finding -> -finding.severity()));
        return findings;
    }

    private static Optional<Finding> oversized(Placed placed, Component component, PageMeasures stage) {
        double share = Math.min(
                1,
                (double) component.rect().height() / Math.max(1, stage.content().height()));
        // A long article, or a long list of like items, is as it should be.
        boolean expected = placed.found().is(Types.TEXT) || placed.found().is(Types.TABLE) || component.items() >= 6;
        if (expected || share < MUCH_OF_PAGE || component.rect().height() < stage.screen() * 1.5) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                "oversized-component",
                "This " + component.type() + " takes up " + Math.round(share * 100)
                        + "% of the page, and may be several components.",
                0.8,
                component.id()));
    }

    private static Optional<Finding> doubtful(Found found, Component component) {
        if (found.is(Component.UNKNOWN)) {
            return Optional.of(new Finding(
                    "uncovered-content",
                    "This has no type: " + String.join(", ", component.evidence()) + ".",
                    0.4,
                    component.id()));
        }
        // Slides make a carousel for certain. Its score is low only so that what the slides hold can outbid it.
        boolean certain = found.is(Types.CAROUSEL)
                && found.group().mechanism() == Group.Mechanism.SLIDES
                && found.verdict().rival() == null;
        if (found.minor() || certain || component.confidence() > DOUBTFUL) {
            return Optional.empty();
        }
        String rival = found.verdict().rival();
        return Optional.of(new Finding(
                "doubtful-type",
                rival == null
                        ? "There is little evidence that this is " + component.type() + "."
                        : "This was named " + component.type() + ", but " + rival + " fits almost as well.",
                0.25,
                component.id()));
    }
}
