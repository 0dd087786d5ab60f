package io.sitelift.internal.read;

import io.sitelift.internal.detect.cut.Pins;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.snapshot.Snapshot;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A recorded page that is being read, with what the reading has come across. */
public final class SourcePage {
    private static final String OPENS = "\\b(?:open|pop-?up)\\w*\\(|location(?:\\.href)?\\s*=|location\\.assign\\(";
    private static final String QUOTED_ADDRESS = "['\"]([^'\"\\s]*[/.][^'\"\\s]*)['\"]";
    /** An address that a script goes on to add to is not whole. */
    private static final String NOTHING_ADDED = "\\s*(?:[,);]|$)";

    private static final Pattern OPENED_ADDRESS =
            Pattern.compile("(?i)(?:" + OPENS + ")\\s*" + QUOTED_ADDRESS + NOTHING_ADDED);

    private static final Set<String> MACHINERY = Set.of(
            "head",
            "title",
            "script",
            "style",
            "noscript",
            "noframes",
            "template",
            "datalist",
            "rp",
            "annotation",
            "annotation-xml");

    private final PageTree tree;
    private final PageHints hints;
    private final Set<Node> ruledOut;
    private final Set<Node> furniture;
    private final Set<Node> apart = new HashSet<>();
    private final Set<Node> dataTables = new HashSet<>();
    private final Set<Node> readAsIcons = new HashSet<>();
    private final FormControls controls;
    private final PictureSources pictures;
    private final Set<Warning> notes = new LinkedHashSet<>();
    private final Set<String> controlled = new HashSet<>();
    private @Nullable String scriptTarget;

    private @Nullable Function<Node, Optional<String>> icons;

    /** {@code pictures} is shared by all pages of a site. */
    public SourcePage(Snapshot snapshot, DetectionSettings settings, String slug, PictureSources pictures) {
        tree = new PageTree(snapshot);
        hints = new PageHints(tree, settings);
        this.pictures = pictures;
        ruledOut = new Pins(tree, settings.config(), slug).dropped();
        furniture = Furniture.of(tree, hints);
        settings.config().detection().anatomy().values().stream()
                .flatMap(parts -> parts.values().stream())
                .filter(selector -> !selector.isBlank())
                .forEach(selector -> apart.addAll(tree.select(selector)));
        controls = new FormControls(tree);
        for (Node node : tree.nodes()) {
            Stream.of("aria-controls", "data-target", "data-bs-target", "href")
                    .filter(name -> !name.equals("href") || node.attribute(name).startsWith("#"))
                    .map(name -> node.attribute(name).replace("#", ""))
                    .filter(id -> !id.isEmpty())
                    .forEach(controlled::add);
        }
    }

    /**
     * Has the page read for a site that keeps its look: boxes stay apart, headings keep their breaks, and words in
     * another colour or size are marked. {@code named} gives the icon that an element is, if it is one.
     */
    public void keepLook(Function<Node, Optional<String>> named) {
        icons = named;
        keepScriptLinks();
    }

    public boolean keepsLook() {
        return icons != null;
    }

    Optional<String> icon(Node element) {
        Optional<String> name = icons == null ? Optional.empty() : icons.apply(element);
        name.ifPresent(any -> readAsIcons.add(element));
        return name;
    }

    public boolean wasReadAsIcon(Node element) {
        return readAsIcons.contains(element);
    }

    public PageTree tree() {
        return tree;
    }

    public PageHints hints() {
        return hints;
    }

    public FormControls controls() {
        return controls;
    }

    public PictureSources pictures() {
        return pictures;
    }

    /** Whether it is an element that no visitor ever reads. */
    public static boolean isMachinery(Node node) {
        return MACHINERY.contains(node.name());
    }

    /** Whether it is furniture, or something that the project's rules drop. */
    boolean isDropped(Node node) {
        return furniture.contains(node) || ruledOut.contains(node);
    }

    /** Whether an exclusion or a rule drops it. */
    public boolean isRuledOut(Node node) {
        return ruledOut.contains(node);
    }

    /** Whether it is a copy, a listing's line numbers or a consent banner, which nobody will miss. */
    public boolean isFurniture(Node node) {
        return furniture.contains(node);
    }

    /** Whether it is a paragraph of its own, as the project names it as a part or its box is to be kept. */
    boolean standsApart(Node node) {
        return apart.contains(node) || (keepsLook() && node.laidOut() && !Inlines.isInline(node));
    }

    /** Has a table read as data, whatever it looks like. */
    public void takeAsData(Node table) {
        dataTables.add(table);
    }

    boolean isData(Node table) {
        return dataTables.contains(table);
    }

    /** Whether a link or a button opens it. */
    public boolean isControlled(Node node) {
        return controlled.contains(node.attribute("id"));
    }

    /** Whether it is a link, or anything whose script opens an address that it names. */
    public static boolean leadsSomewhere(Node node) {
        return node.isLink()
                || (node.has("onclick")
                        && OPENED_ADDRESS.matcher(node.attribute("onclick")).find());
    }

    /** Where a link leads, as an absolute address or a bare {@code #}; null where it only runs a script. */
    public @Nullable String target(Node link) {
        String href = link.attribute(link.is("option") ? "value" : "href")
                .replaceAll("[\\p{Cc}]", "")
                .strip();
        if (href.matches("(?is)javascript:.*|#?")) {
            // Old pages open other pages by script, and name them there.
            Matcher opened = OPENED_ADDRESS.matcher(href + ";" + link.attribute("onclick"));
            href = opened.find() ? opened.group(1) : href;
        }
        if (href.isEmpty() || href.matches("#[!0/]?")) {
            return "#";
        }
        String address =
                href.startsWith("#") ? tree.snapshot().url().replaceFirst("(?s)#.*", "") + href : tree.resolve(href);
        return address.matches("(?is)[a-z][a-z0-9+.-]*:.+")
                        && !address.matches("(?is)(javascript|vbscript|data|blob|about|file):.*")
                ? address
                : scriptTarget;
    }

    /** Has links that only run a script read as links to a bare {@code #}, so that they stay buttons. */
    public void keepScriptLinks() {
        scriptTarget = "#";
    }

    /** Tells a person of something to look at. */
    public void note(String code, String message) {
        notes.add(new Warning(code, message));
    }

    public List<Warning> notes() {
        return List.copyOf(notes);
    }
}
