package io.sitelift.internal.visit;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a page leads, after its scripts have run.
 *
 * @param url the address after redirects
 * @param canonical the absolute address that the page calls its own
 * @param shapes the kinds of element in its content, in which pages of one template are nearly the same
 */
public record PageLinks(String url, @Nullable String canonical, String title, List<Link> links, Set<String> shapes) {
    /** An absolute http or https address, with the link's text. */
    public record Link(String url, String text, Place place) {}

    /** Where on its page a link stands, the most prominent first. */
    public enum Place {
        @JsonProperty("menu")
        MENU,
        @JsonProperty("submenu")
        SUBMENU,
        @JsonProperty("elsewhere")
        ELSEWHERE
    }
}
