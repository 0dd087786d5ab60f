package io.sitelift.internal.port.sample;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * Content that makes a page show the block.
 *
 * @param place the file that it was found in; empty if it is made up
 * @param html what a section holds
 * @param options the classes after the block's name
 */
public record BlockSample(Origin origin, String place, String html, List<String> options) {
    /** Where content comes from. */
    public enum Origin {
        /** A page in either project. */
        PROJECT,
        /** The catalogue's content model of a block of this name. */
        CATALOGUE,
        /** What an auto-blocking rule looks for, or nothing for a block that every page has. */
        TRIGGER,
        /** A common shape of table. */
        GUESS;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The same table with another option. */
    BlockSample as(String option) {
        Element table = Jsoup.parseBodyFragment(html).body().child(0);
        table.attr("class", table.classNames().iterator().next()).addClass(option);
        return new BlockSample(origin, place, Pieces.html(table), List.of(option));
    }

    /** As an author writes it in parentheses. */
    public String variant() {
        return options.isEmpty() ? "default" : String.join(", ", options);
    }
}
