package io.sitelift.internal.site.repository;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.nav.MigratedNav;
import io.sitelift.internal.site.code.SiteCode;
import io.sitelift.internal.site.look.Look;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The EDS repository that a site moves into. What a person has written there stays. */
public final class SiteRepository {
    private static final String LEDGER = ".sitelift-design.json";
    private static final String STYLES = "styles/styles.css";
    private static final String SECOND_STYLES = "styles/site.css";
    private static final String FONTS = "styles/fonts.css";
    private static final String SCRIPTS = "scripts/scripts.js";
    private static final String OWN_STYLES_SIGN = "as sitelift migrate-site took them";
    private static final Pattern LOOK_NAME = Pattern.compile("(?m)^/\\* ([a-z][a-z0-9-]*) \\*/$");
    private static final Pattern DISPOSABLE = Pattern.compile("(icons|fonts|styles/pictures)/.*");

    private final Checkout checkout;
    private final boolean force;
    private final Set<String> kept = new TreeSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    private SiteRepository(Checkout checkout, boolean force) {
        this.checkout = checkout;
        this.force = force;
    }

    public static SiteRepository open(Path folder, boolean force) {
        Checkout checkout = Checkout.open(folder, "--eds-repo");
        if (!checkout.hasBlocksFolder()
                || !checkout.isMarked()
                || CodeHooks.scripts(checkout.text(SCRIPTS)).isEmpty()) {
            throw SiteliftException.badInput(folder
                    + " cannot take a site: it needs a folder \"blocks\", head.html, and the function decorateMain in "
                    + SCRIPTS
                    + ". Give --eds-repo a copy of adobe/aem-boilerplate, or a repository that grew from one.");
        }
        return new SiteRepository(checkout, force);
    }

    public boolean isForced() {
        return force;
    }

    public Path root() {
        return checkout.root();
    }

    /** The blocks whose code is not all Sitelift's. */
    public Set<String> foreignBlocks() {
        return checkout.blocks().stream()
                .filter(block -> !checkout.text(script(block))
                        .equals(CodeHooks.blockScript("").orElseThrow()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public List<String> iconNames() {
        return checkout.under("icons/").stream()
                .map(path -> path.replaceAll("^icons/|\\.svg$", ""))
                .toList();
    }

    /** Whether the header block is still the starter's, or Sitelift's, and so may be replaced. A run that was cut short may have left some of its {@code earlier} files. */
    public boolean takesHeader(Map<String, byte[]> earlier) {
        Predicate<String> replaceable = path -> isStarters(path)
                || checkout.read(path)
                        .filter(bytes -> Arrays.equals(bytes, earlier.get(path)))
                        .isPresent();
        try (OutputFolder out = folder()) {
            return force
                    || out.knows(script("header"))
                    || MigratedNav.isNeeded(root())
                    || Stream.of(script("header"), "blocks/header/header.css").allMatch(replaceable);
        }
    }

    /** The files that a person has changed, which were left as they are. */
    public List<String> kept() {
        return List.copyOf(kept);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Each file comes before those that name it, so that the site works wherever this is cut short.
     *
     * @param files the fonts, icons, pictures and the header, by their paths
     */
    public void write(SiteCode code, String globalStyles, Map<String, byte[]> files) {
        try (OutputFolder out = folder()) {
            files.forEach((path, bytes) -> replace(out, path, bytes));
            Resources.folder(SiteRepository.class, "io/sitelift/internal/site/repository/scripts")
                    .forEach((name, bytes) -> out.write("scripts/" + name, bytes));
            Set<String> blocks = new TreeSet<>(code.blocks());
            checkout.blocks().stream().filter(block -> out.knows(looks(block))).forEach(blocks::add);
            blocks.forEach(block -> writeBlock(out, block, code));
            RetiredLooks retired = writeOutlines(out, "scripts/section-looks.js", code.outlines(Look.SECTION));
            replace(out, "blocks/footer/footer.css", Resources.bytes(SiteRepository.class, "footer.css"));
            String sheet = out.knows(SECOND_STYLES) ? SECOND_STYLES : STYLES;
            String styles =
                    retired.addedToStyles(globalStyles, checkout.readText(sheet).orElse(""));
            writeStyles(out, styles);
            warnOfMissingLooks(out.knows(SECOND_STYLES) ? SECOND_STYLES : STYLES, styles);
            hook(SCRIPTS, text -> CodeHooks.scripts(text).orElse(text));
            if (!checkout.text(SCRIPTS).contains("fonts.css")
                    && checkout.readText(FONTS).orElse("").contains("@font-face")) {
                hook("head.html", html -> CodeHooks.head(html, FONTS));
            }
            out.notWrittenAgain().stream()
                    .filter(path -> DISPOSABLE.matcher(path).matches() && !out.isEdited(path))
                    .forEach(out::remove);
            kept.addAll(out.spared());
        }
    }

    private void writeBlock(OutputFolder out, String block, SiteCode code) {
        RetiredLooks retired = writeOutlines(out, looks(block), code.outlines(block));
        String styles = "blocks/" + block + "/" + block + ".css";
        String earlier = checkout.readText(styles).orElse("");
        byte[] extended =
                utf8(CodeHooks.blockStyles(block, earlier, retired.addedToStyles(code.blockStyles(block), earlier)));
        if (out.knows(styles)) {
            out.write(styles, extended);
        } else {
            out.takeOver(styles, extended);
        }
        warnOfMissingLooks(styles, code.blockStyles(block));
        // A block that has styles and an empty script is still somebody's.
        String own = checkout.readText(script(block))
                .map(text -> text.isEmpty() ? " " : text)
                .orElse("");
        CodeHooks.blockScript(own)
                .ifPresentOrElse(
                        hooked -> AtomicFiles.write(root().resolve(script(block)), hooked),
                        () -> warnings.add(
                                new Warning(
                                        "block-not-extended",
                                        script(block)
                                                + " exports its function in a way that Sitelift cannot extend, so the "
                                                + block
                                                + " block lacks its looks. Export withLooks(looks, yourFunction) there, as the other blocks do.")));
    }

    private RetiredLooks writeOutlines(OutputFolder out, String path, String outlines) {
        RetiredLooks retired = force
                ? RetiredLooks.NONE
                : RetiredLooks.between(checkout.readText(path).orElse(""), outlines);
        out.write(path, retired.addedToOutlines(outlines));
        return retired;
    }

    /** A style sheet that a person has edited is kept, and so gets no new look. */
    private void warnOfMissingLooks(String path, String wanted) {
        String present = checkout.readText(path).orElse("");
        List<String> missing = LOOK_NAME
                .matcher(wanted)
                .results()
                .map(name -> name.group(1))
                .filter(name -> !present.contains("." + name))
                .toList();
        if (!missing.isEmpty()) {
            warnings.add(new Warning(
                    "looks-not-written",
                    path + " has been edited, so it lacks the new looks " + String.join(", ", missing)
                            + ". Commit it, run migrate-site --force, and merge your edits back."));
        }
    }

    private void writeStyles(OutputFolder out, String styles) {
        if (force
                || out.knows(STYLES)
                || isStarters(STYLES)
                || checkout.text(STYLES).contains(OWN_STYLES_SIGN)) {
            replace(out, STYLES, utf8(styles));
            return;
        }
        out.write(SECOND_STYLES, styles);
        hook("head.html", html -> CodeHooks.head(html, SECOND_STYLES));
        kept.add(STYLES);
        warnings.add(
                new Warning(
                        "own-styles",
                        STYLES + " is not the boilerplate's, so it stays. The site's styles are in " + SECOND_STYLES
                                + ", which head.html loads after it. Remove the earlier rules that interfere, or replace the file with --force."));
    }

    /** Adds a line to a file that stays its owner's. */
    private void hook(String path, UnaryOperator<String> change) {
        AtomicFiles.write(
                root().resolve(path), change.apply(checkout.readText(path).orElse("")));
    }

    private void replace(OutputFolder out, String path, byte[] bytes) {
        boolean earlierHeader = path.matches("blocks/header/.*|icons/nav-.*") && !out.knows(path);
        if (isStarters(path) || earlierHeader) {
            out.takeOver(path, bytes);
        } else {
            out.write(path, bytes);
        }
    }

    private boolean isStarters(String path) {
        return checkout.read(path)
                .map(bytes -> StarterFiles.isUnchanged(path, bytes))
                .orElse(true);
    }

    private OutputFolder folder() {
        return new OutputFolder(root(), LEDGER, force);
    }

    private static String script(String block) {
        return "blocks/" + block + "/" + block + ".js";
    }

    private static String looks(String block) {
        return "blocks/" + block + "/looks.js";
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
