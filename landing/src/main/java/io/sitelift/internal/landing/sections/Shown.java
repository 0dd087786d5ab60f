package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.landing.spec.WordCount;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.SourcePage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words, pictures and links that a source shows. They are not listed by the reader, so that its faults show. */
public record Shown(List<String> texts, List<String> pictures, List<String> links) {
    /** For a spec, which is kept whole, and for a picture, of which it is not known what it says. */
    public static final Shown UNKNOWN = new Shown(List.of(), List.of(), List.of());

    private static final int LEAST_PICTURE_PX = 64;
    private static final int MOST_NAMED = 8;

    /** Shares in percent; null where the source has nothing of the kind. */
    public record Kept(
            @Nullable Integer words,
            @Nullable Integer pictures,
            @Nullable Integer links) {}

    static Shown on(SourcePage page, List<Atom> atoms) {
        Set<String> pictures = new LinkedHashSet<>();
        Set<String> links = new LinkedHashSet<>();
        for (Node node : page.tree().body().subtree()) {
            Rect box = node.visible();
            if (!node.isElement() || !box.hasArea() || node.within(page::isFurniture)) {
                continue;
            }
            if (Math.min(box.width(), box.height()) >= LEAST_PICTURE_PX) {
                (node.is("img")
                                ? page.pictures().ofImage(node, page.tree())
                                : page.pictures().ofBackground(node, page.tree()))
                        .ifPresent(pictures::add);
            }
            if (node.isLink()) {
                links.add(Filler.address(page.target(node), page));
            }
        }
        links.remove(Filler.NOWHERE);
        List<String> texts = atoms.stream()
                .filter(atom -> !atom.is(Atom.Kind.ICON))
                .map(Atom::text)
                .toList();
        return new Shown(texts, List.copyOf(pictures), List.copyOf(links));
    }

    /** How much of it the page has. A warning names what it lacks. */
    public Kept keptIn(PageSpec page, Notes notes) {
        List<String> wording = page.sections().stream()
                .flatMap(section -> section.wording().stream())
                .toList();
        Set<String> values = page.holders().stream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
        warn("Words", WordCount.missing(texts, wording), notes);
        return new Kept(
                texts.isEmpty() ? null : (int) (100 * WordCount.share(texts, wording)),
                share("Pictures", pictures, values, notes),
                share("Links", links, values, notes));
    }

    private static @Nullable Integer share(String kind, List<String> addresses, Set<String> kept, Notes notes) {
        List<String> lost =
                addresses.stream().filter(address -> !kept.contains(address)).toList();
        warn(kind, lost, notes);
        return addresses.isEmpty() ? null : 100 * (addresses.size() - lost.size()) / addresses.size();
    }

    private static void warn(String kind, List<String> lost, Notes notes) {
        if (!lost.isEmpty()) {
            String named = lost.stream()
                    .limit(MOST_NAMED)
                    .map(one -> "“" + PlainText.shortened(one, 80) + "”")
                    .collect(Collectors.joining(", "));
            String more = lost.size() > MOST_NAMED ? " and " + (lost.size() - MOST_NAMED) + " more" : "";
            notes.warn(kind + " that the page lacks: " + named + more + ".");
        }
    }
}
