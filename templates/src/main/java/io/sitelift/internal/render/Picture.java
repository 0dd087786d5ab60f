package io.sitelift.internal.render;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A picture of one component.
 *
 * @param thin whether it is so wide and low that it needs a line of its own
 * @param loading eager or lazy
 */
public record Picture(
        ShownPicture shown,
        String alt,
        boolean thin,
        String loading,
        PageLink page,
        Supplier<Optional<String>> ownFile) {

    /** The address of a file that shows just the component, for Markdown, which has no windows. It may be written now. */
    public @Nullable String standalone() {
        return ownFile.get().orElse(null);
    }
}
