package io.sitelift.internal.header.source;

import io.sitelift.internal.model.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that was learnt about a site's header.
 *
 * @param phone null where a phone shows no header
 * @param overlays what cleared the page
 */
public record SourceHeader(
        String selector,
        HeaderAtWidth desktop,
        @Nullable HeaderAtWidth phone,
        Behaviour behaviour,
        CutOuts cutOuts,
        List<Font> fonts,
        OverlayRecipe overlays,
        List<Warning> warnings) {
    public SourceHeader with(@Nullable HeaderAtWidth narrow, @Nullable Item marked, List<Warning> more) {
        return new SourceHeader(
                selector,
                desktop,
                narrow,
                new Behaviour(behaviour.opensOnHover(), behaviour.hoverColours(), marked, behaviour.unfoldsAt()),
                cutOuts,
                fonts,
                overlays,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /**
     * What the header does when it is used.
     *
     * @param hoverColours by the id of an item
     * @param marked an item of the main menu as its own page shows it, if that is another page
     * @param unfoldsAt the narrowest window, in pixels, that shows the main menu; 0 if that is not known
     */
    public record Behaviour(
            boolean opensOnHover,
            Map<Integer, String> hoverColours,
            @Nullable Item marked,
            int unfoldsAt) {}

    /**
     * A web font.
     *
     * @param source the address that holds or declares it, if one is known
     * @param relativeWidth the width of the header's words in it, as a share of their width in Arial
     */
    public record Font(String family, String source, double relativeWidth) {}
}
