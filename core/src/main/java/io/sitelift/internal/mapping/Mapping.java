package io.sitelift.internal.mapping;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.project.Pictures;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of component-mapping.json.
 *
 * @param site the component's type
 * @param variant null for an entry that stands for every variant without one of its own
 * @param eds the block; {@code a + b} for several
 * @param toCopy for a gap whose blocks exist elsewhere; read it through {@link #pendingCopy}
 * @param suggested whether no person has confirmed it
 * @param fingerprint of a suggestion as Sitelift wrote it, so that an edit by hand is noticed and kept
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Mapping(
        String site,
        @Nullable String variant,
        String eds,
        Match match,
        @Nullable ToCopy toCopy,
        String notes,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean suggested,
        @Nullable String fingerprint,
        @Nullable EdsCapture edsCapture,
        @Nullable EdsAuthoring edsAuthoring) {

    /** What {@code eds} says of content that needs no block. */
    public static final String DEFAULT_CONTENT = "Default content";

    private static final Set<String> SHIPPED_NAMES = Taxonomy.starter().types().entrySet().stream()
            .flatMap(type -> Stream.concat(Stream.of(type.getKey()), type.getValue().variants().keySet().stream()))
            .collect(Collectors.toUnmodifiableSet());

    public Mapping {
        site = spelt(Fields.required(site, "site"));
        if (match == null) {
            throw new IllegalArgumentException("needs \"match\": direct, split, indirect or gap");
        }
        variant = Fields.blankToNull(spelt(Fields.text(variant)));
        eds = Fields.text(eds).strip();
        notes = Fields.text(notes);
    }

    /** An entry as Sitelift proposes it. */
    public static Mapping suggestion(
            Pair pair, String eds, Match match, String notes, @Nullable EdsAuthoring authoring) {
        String fingerprint = fingerprint(eds, match, notes, authoring);
        return new Mapping(pair.type(), pair.variant(), eds, match, null, notes, true, fingerprint, null, authoring);
    }

    /** The blocks that a text such as {@code columns + form} names. */
    public static List<String> blocksIn(String eds) {
        return Arrays.stream(eds.split("\\+"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** A block's name as EDS reads it, without its options. */
    public static String folderName(String block) {
        return Slugs.words(block.replaceFirst("\\(.*", ""));
    }

    public static List<String> folderNames(String eds) {
        return blocksIn(eds).stream().map(Mapping::folderName).toList();
    }

    /** As a person has decided it. */
    public Mapping confirmed(Match chosen, String written) {
        ToCopy still = chosen == Match.GAP ? pendingCopy().orElse(null) : null;
        return new Mapping(site, variant, eds, chosen, still, written, false, null, edsCapture, edsAuthoring);
    }

    public Mapping withCapture(@Nullable EdsCapture other) {
        return new Mapping(site, variant, eds, match, toCopy, notes, suggested, fingerprint, other, edsAuthoring);
    }

    public Mapping withAuthoring(EdsAuthoring other) {
        return new Mapping(site, variant, eds, match, toCopy, notes, suggested, fingerprint, edsCapture, other);
    }

    public Mapping withToCopy(@Nullable ToCopy other) {
        return new Mapping(site, variant, eds, match, other, notes, suggested, fingerprint, edsCapture, edsAuthoring);
    }

    /** Present for a gap that copying blocks would close, as long as the entry still names them. */
    public Optional<ToCopy> pendingCopy() {
        return Optional.ofNullable(toCopy)
                .or(() -> ToCopy.inNotes(notes, eds))
                .filter(copy -> match == Match.GAP
                        && !copy.blocks().isEmpty()
                        && folderNames(eds).containsAll(copy.blocks()));
    }

    /** Whether edsAuthoring is left over from before a person changed {@code eds}. Words such as "Cards block" are no change. */
    public boolean describesOtherBlocks() {
        List<String> names = folderNames(eds);
        return edsAuthoring != null
                && !edsAuthoring.blockName().isBlank()
                && !names.isEmpty()
                && !names.equals(folderNames(edsAuthoring.blockName()))
                && names.stream().noneMatch(name -> name.endsWith("-block"));
    }

    public Pair pair() {
        return new Pair(site, variant);
    }

    /** The picture that edsCapture names, if there is one. {@link BlockPictures} knows whether it shows this block. */
    public Optional<Path> screenshot(Project project) {
        return Pictures.in(project.edsScreenshotsFolder(), edsCapture == null ? null : edsCapture.filename());
    }

    public boolean defaultContent() {
        return eds.equalsIgnoreCase(DEFAULT_CONTENT);
    }

    /** Whether it is a suggestion that nobody has changed, which a newer suggestion may replace. */
    public boolean untouched() {
        return suggested && fingerprint(eds, match, notes, edsAuthoring).equals(fingerprint);
    }

    /** Anchors and file names are made from these names, so one that Sitelift ships gets its usual spelling. */
    private static String spelt(String typed) {
        String lower = typed.strip().toLowerCase(Locale.ROOT);
        return SHIPPED_NAMES.contains(lower) ? lower : typed.strip();
    }

    private static String fingerprint(String eds, Match match, String notes, @Nullable EdsAuthoring authoring) {
        return Digests.of(Json.pretty(Arrays.asList(eds, match, notes, authoring)));
    }
}
