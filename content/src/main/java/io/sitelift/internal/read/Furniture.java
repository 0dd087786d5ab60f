package io.sitelift.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Overlays;
import io.sitelift.internal.page.PageTree;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** What a page holds besides its content, so that leaving it out is no loss: copies, line numbers and consent banners. */
final class Furniture {
    private static final JsonNode KNOWLEDGE = Overlays.KNOWLEDGE;
    private static final Pattern CONSENT_NAMES = known("consentNames");
    private static final Pattern CONSENT_WORDS = known("consentWords");
    private static final Pattern ACCEPT_WORDS = Pattern.compile(
            String.join(
                    "|",
                    KNOWLEDGE
                            .get("acceptWords")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList()),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final int LONGEST_BANNER = 4000;
    private static final int LONGEST_ANSWER = 40;

    private Furniture() {}

    static Set<Node> of(PageTree tree, PageHints hints) {
        Set<Node> furniture = new HashSet<>(hints.clones());
        KNOWLEDGE.get("consentVendors").forEach(vendor -> furniture.addAll(tree.select(vendor.asText())));
        Node lastShown = null;
        for (Node node : tree.body().subtree()) {
            if (isConsentBanner(node) || Listings.isLineNumbers(node)) {
                furniture.add(node);
            } else if (node.isText() && node.shows()) {
                if (lastShown != null && liesOver(node, lastShown)) {
                    furniture.add(node);
                }
                lastShown = node;
            }
        }
        return furniture;
    }

    /** An outline, a shadow or a hover effect that is made of the same words again. */
    private static boolean liesOver(Node text, Node before) {
        return text.box().shareIn(before.box()) > 0.7 && text.ownText().equals(before.ownText());
    }

    /** The recording hides a banner. One that is on show in the flow is a page about cookies. */
    private static boolean isConsentBanner(Node node) {
        Node parent = node.parent();
        boolean setAside = node.isElement()
                && parent != null
                && (node.shows() ? node.laidOut() && node.style().fixed() : parent.shows());
        if (!setAside || node.characters() == 0 || node.holds(part -> part.is("main") || part.is("nav"))) {
            return false;
        }
        return node.holds(part -> part.characters() * 2 > node.characters() && isNamedForConsent(part))
                || (node.characters() <= LONGEST_BANNER
                        && CONSENT_WORDS.matcher(node.text()).find()
                        && node.holds(Furniture::accepts));
    }

    private static boolean isNamedForConsent(Node node) {
        return CONSENT_NAMES
                .matcher(node.attribute("id") + " " + node.attribute("class") + " " + node.attribute("aria-label"))
                .find();
    }

    private static boolean accepts(Node node) {
        if (!(node.isControl() || node.is("input")) || node.characters() > LONGEST_ANSWER) {
            return false;
        }
        String label = (node.text() + " " + node.attribute("value")).replaceAll("[^\\p{L}\\p{M}]+", " ");
        return ACCEPT_WORDS.matcher(label.strip()).matches();
    }

    private static Pattern known(String name) {
        return Pattern.compile(KNOWLEDGE.get(name).asText(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
