package io.sitelift.internal.port.code;

import com.fasterxml.jackson.annotation.JsonValue;
import io.sitelift.internal.prompt.PlainText;
import java.util.Locale;

/**
 * Something in the source's code that a developer should look at.
 *
 * @param subject the code or name in question
 */
public record CodeFinding(Topic topic, String file, int line, String subject, String advice) {
    private static final int LONGEST_SUBJECT = 120;

    /** What a finding is about. */
    public enum Topic {
        DOMAIN("Hard-coded domains"),
        PATH("Hard-coded paths"),
        HEADING("Assumed heading levels"),
        PICTURE("Assumed picture sizes"),
        LINK("Assumed link patterns"),
        METADATA("Page metadata"),
        BLOCK("Reliance on other blocks"),
        STATE("State that the source sets up elsewhere"),
        CYCLE("Circular imports"),
        GLOBAL_STYLE("Global styles that stay behind"),
        LEAK("Selectors that reach outside the block"),
        COLOUR("Hard-coded colours"),
        SIZE("Hard-coded sizes");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static CodeFinding at(Topic topic, Code code, int position, String subject, String advice) {
        return new CodeFinding(
                topic, code.path(), code.lineAt(position), PlainText.shortened(subject, LONGEST_SUBJECT), advice);
    }
}
