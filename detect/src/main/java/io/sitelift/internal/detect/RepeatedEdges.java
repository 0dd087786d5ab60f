package io.sitelift.internal.detect;

import io.sitelift.internal.detect.chrome.Chrome;
import io.sitelift.internal.detect.cut.Pins;
import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.detect.type.Verdict;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The links and small print at either end of the content, which are chrome if the site's other pages have them too. */
final class RepeatedEdges {
    private static final int LONGEST_RUN = 12;
    private static final String FACT = "links or small print that the site's pages repeat here";
    private static final Set<String> OWN_TO_PAGE =
            Set.of(Types.BREADCRUMB, Types.PAGINATION, Types.ANCHOR_NAV, Types.DOWNLOAD);

    private final Chrome chrome;
    private final List<Found> content;
    private final PageMeasures stage;
    private final List<Found> leading;
    private final List<Found> trailing;

    RepeatedEdges(Chrome chrome, List<Found> content, PageMeasures stage) {
        this.chrome = chrome;
        this.content = content;
        this.stage = stage;
        List<Found> reversed = new ArrayList<>(content);
        Collections.reverse(reversed);
        leading = content.stream()
                .limit(LONGEST_RUN)
                .takeWhile(found -> isEligible(found)
                        && found.rect().bottom() <= stage.content().y() + 320)
                .toList();
        trailing = reversed.stream()
                .limit(LONGEST_RUN)
                .takeWhile(found -> (isEligible(found) || isClosingBand(found))
                        && found.rect().y() >= stage.content().bottom() - 640)
                .toList();
    }

    List<String> fingerprints() {
        return Stream.concat(
                        leading.stream().map(found -> "top " + fingerprint(found)),
                        trailing.stream().map(found -> "end " + fingerprint(found)))
                .distinct()
                .toList();
    }

    /** All of the page's components in order, with the repeated edges moved into its header and footer. */
    List<Found> assemble(Set<String> repeated) {
        List<Found> top = run(leading, "top ", repeated);
        List<Found> end = run(trailing, "end ", repeated);
        if (top.size() + end.size() >= content.size()) {
            top = List.of();
            end = List.of();
        }
        List<Found> all = new ArrayList<>();
        widen(chrome.header(), Component.HEADER, top).ifPresent(all::add);
        all.addAll(content.subList(top.size(), content.size() - end.size()));
        widen(chrome.footer(), Component.FOOTER, end).ifPresent(all::add);
        return all;
    }

    static String fingerprint(Found found) {
        Block block = found.group().block();
        String hidden = found.group().items().stream()
                .flatMap(item -> item.nodes().stream())
                .map(Node::text)
                .collect(Collectors.joining(" "));
        // Only the last step of an address, which is the same from pages in different folders.
        String pictures = block.atoms().stream()
                .flatMap(atom -> atom.source().stream())
                .map(source -> source.substring(source.lastIndexOf('/') + 1))
                .collect(Collectors.joining(" "));
        return Digests.of(block.content().text() + hidden + pictures);
    }

    /** The repeated pieces from the edge inwards, as far as the last that is navigation or small print. */
    private List<Found> run(List<Found> edge, String side, Set<String> repeated) {
        List<Found> same = edge.stream()
                .takeWhile(found -> repeated.contains(side + fingerprint(found)))
                .toList();
        int end = same.size();
        while (end > 0
                && !isNavigationOrSmallPrint(
                        same.get(end - 1),
                        side.startsWith("end") && chrome.footer().isPresent())) {
            end--;
        }
        // A column's heading stands above its links.
        boolean titled = end > 0
                && end < same.size()
                && side.startsWith("end")
                && same.get(end).is(Types.HEADING);
        return same.subList(0, titled ? end + 1 : end);
    }

    private static Optional<Found> widen(Optional<Found> own, String type, List<Found> more) {
        if (more.isEmpty()) {
            return own;
        }
        List<Block> blocks = Stream.concat(own.stream(), more.stream())
                .flatMap(found -> found.group().blocks().stream())
                .toList();
        List<String> facts = Stream.concat(
                        own.stream().flatMap(found -> found.verdict().evidence().stream()), Stream.of(FACT))
                .toList();
        return Optional.of(new Found(
                new Verdict(
                        type,
                        null,
                        0.9,
                        facts,
                        null,
                        own.map(found -> found.verdict().pin()).orElse(null)),
                new Group(Group.Mechanism.WHOLE, blocks, List.of(), List.of())));
    }

    private boolean isEligible(Found found) {
        Content words = found.group().block().content();
        boolean plain = (found.minor() && !OWN_TO_PAGE.contains(found.type()))
                || ((found.is(Types.CARD) || found.is(Types.COLUMNS))
                        && words.menuLinks() >= 4
                        && !words.has(Atom::isLargePicture));
        return plain && !Pins.isPinned(found) && !words.has(stage::isHeadline);
    }

    /** Above a footer, a short paragraph in the type of the body is the last of the content. */
    private boolean isNavigationOrSmallPrint(Found found, boolean aboveFooter) {
        Content words = found.group().block().content();
        return isClosingBand(found)
                || found.is(Types.SOCIAL_LINKS)
                || found.is(Types.SEARCH)
                || words.menuLinks() >= 2
                || Words.isSmallPrint(words.text())
                || (found.is(Types.TEXT)
                        && (words.titleSize() < stage.bodySize() || (!aboveFooter && words.length() <= 160)));
    }

    /** A last band with the site's name or motto, on a page that has no other footer. */
    private boolean isClosingBand(Found found) {
        return chrome.footer().isEmpty()
                && found.equals(content.get(content.size() - 1))
                && found.is(Types.BANNER)
                && !Pins.isPinned(found)
                && found.rect().height() <= 300
                && !found.group().block().content().has(Atom.Kind.BUTTON);
    }
}
