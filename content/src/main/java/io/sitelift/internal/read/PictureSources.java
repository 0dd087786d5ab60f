package io.sitelift.internal.read;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the best address of each picture, and remembers the others in case that one fails. */
public final class PictureSources {
    private static final List<String> LAZY =
            List.of("data-src", "data-lazy-src", "data-original", "data-lazy", "data-flickity-lazyload");
    private static final List<String> LAZY_BACKGROUNDS =
            List.of("data-bg", "data-background", "data-background-image", "data-bg-image");
    private static final Pattern CANDIDATE = Pattern.compile("[\\s,]*(\\S*[^\\s,])(?:,|\\s+([\\d.]+)[wx]|\\s|$)");
    private static final Pattern INLINE_URL =
            Pattern.compile("background(?:-image)?\\s*:[^;]*?url\\(\\s*['\"]?(.*?)['\"]?\\s*\\)");
    /** A shorter data address beside a lazy one is the blank that stands in until the picture loads. */
    private static final int LONGEST_STAND_IN = 400;

    private final Map<String, Wanted> wanted = new HashMap<>();

    /**
     * A picture to fetch.
     *
     * @param addresses the best first
     * @param shown the largest box that a page shows it in
     */
    public record Wanted(List<String> addresses, Rect shown) {
        private Wanted orLarger(Wanted again) {
            return again.shown.area() > shown.area() ? new Wanted(addresses, again.shown) : this;
        }
    }

    public Wanted wanted(String source) {
        return wanted.getOrDefault(source, new Wanted(List.of(source), Rect.NONE));
    }

    /** The source of an img element. */
    public Optional<String> ofImage(Node image, PageTree tree) {
        List<Node> offers = new ArrayList<>(List.of(image));
        Node parent = image.parent();
        if (parent != null && parent.is("picture")) {
            // A source for narrow screens is another crop, and no better size.
            parent.children().stream()
                    .filter(node ->
                            node.is("source") && !node.attribute("media").contains("max-width"))
                    .forEach(offers::add);
        }
        List<MatchResult> sizes = offers.stream()
                .flatMap(node ->
                        Stream.of("srcset", "data-srcset", "data-lazy-srcset").map(node::attribute))
                .flatMap(set -> CANDIDATE.matcher(set).results())
                .filter(size -> size.group(2) != null && size.group(2).matches("\\d+(\\.\\d+)?"))
                .toList();
        Stream<String> largest = sizes.stream()
                .sorted(Comparator.comparingDouble(size -> -Double.parseDouble(size.group(2))))
                .limit(1)
                .map(size -> size.group(1));
        List<String> addresses = Stream.of(
                        largest,
                        LAZY.stream().map(image::attribute),
                        Stream.of(Fields.text(image.source()), image.attribute("src")))
                .flatMap(Function.identity())
                .filter(address -> !address.isBlank())
                .toList();
        List<String> real = addresses.stream()
                .filter(address -> !address.startsWith("data:") || address.length() > LONGEST_STAND_IN)
                .toList();
        return remember(real.isEmpty() ? addresses : real, image.box(), tree);
    }

    /** The source of an element's background picture. One that is not laid out has only its attributes to tell. */
    public Optional<String> ofBackground(Node node, PageTree tree) {
        Stream<String> painted = node.laidOut()
                ? node.style().backgroundPicture().map(address -> address.replace("\\\"", "\"")).stream()
                : INLINE_URL.matcher(node.attribute("style")).results().map(url -> url.group(1));
        Stream<String> lazy = LAZY_BACKGROUNDS.stream()
                .map(node::attribute)
                .filter(address -> address.matches("(?i)[^()]+\\.(jpe?g|png|webp|avif|gif|svg)(\\?.*)?"));
        return remember(Stream.concat(painted, lazy).toList(), node.box(), tree);
    }

    /** The source for any of these addresses of one picture, the best first. */
    public Optional<String> remember(List<String> addresses, Rect shown, PageTree tree) {
        List<String> usable = addresses.stream()
                .filter(address -> !address.isBlank())
                .map(address -> address.startsWith("data:") ? address : tree.resolve(address.strip()))
                .filter(address -> address.matches("(?is)(https?://|data:).*"))
                .distinct()
                .toList();
        usable.stream().findFirst().ifPresent(best -> wanted.merge(best, new Wanted(usable, shown), Wanted::orLarger));
        return usable.stream().findFirst();
    }
}
