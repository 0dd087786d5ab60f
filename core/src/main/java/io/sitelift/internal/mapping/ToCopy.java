package io.sitelift.internal.mapping;

import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Says of a gap that it is no custom work: its blocks exist, and only have to be copied into the repository.
 *
 * @param blocks those that the repository lacks
 * @param match what the mapping is once they are there
 */
public record ToCopy(List<String> blocks, Match match) {
    private static final Pattern IN_NOTES = Pattern.compile("The repository has no (\\S+) block\\. It can be had from");

    public ToCopy {
        blocks = Fields.list(blocks);
        match = Objects.requireNonNullElse(match, Match.DIRECT);
    }

    /** Earlier releases said it only in the notes. */
    static Optional<ToCopy> inNotes(String notes, String eds) {
        List<String> blocks =
                IN_NOTES.matcher(notes).results().map(found -> found.group(1)).toList();
        Match match = Mapping.blocksIn(eds).size() > 1 ? Match.SPLIT : Match.DIRECT;
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new ToCopy(blocks, match));
    }
}
