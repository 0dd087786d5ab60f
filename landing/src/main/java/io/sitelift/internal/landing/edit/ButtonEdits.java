package io.sitelift.internal.landing.edit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.landing.spec.PageSpec;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Changes what a button says, or where it leads. */
final class ButtonEdits {
    private static final String BUTTON =
            "(?:change|set|make|point|link|rename|update) (?:the )?(?:(.+?) )??(?:cta button|button|cta)(?:'s)?";
    private static final String ADDRESS = "((?:https?://|mailto:|tel:|[/#])\\S*)";
    private static final String WHICH = "(?: (?:(?:in|of|on) (.+?)|(?:text |label )?(?:from )?<q>))?";

    private static final String TO_SAY = " (?:text |label )?(?:to say|to read|to|say|read)";
    private static final String LINKING_TO =
            ",? (?:and )?(?:link(?:ing|ed)?|point(?:ing)?|lead(?:ing)?|go(?:ing)?)(?: it)? to ";

    static final List<Rule> RULES = List.of(
            Rule.of(
                    BUTTON + WHICH + " (?:to )?(?:link |url |address |go |point |lead )?to [\"']?"
                            + ADDRESS.replace("\\S", "[^\\s\"']") + "[\"']?",
                    (said, page) -> set(said, page, "", said.group(4))),
            Rule.of(
                    BUTTON + WHICH + TO_SAY + " (.+?)(?:" + LINKING_TO + ADDRESS + ")?",
                    (said, page) -> set(said, page, said.group(4), Fields.text(said.group(5)))));

    private ButtonEdits() {}

    private static String set(Matcher said, PageSpec page, String typed, String address) {
        String text = Rule.wording(typed);
        String which = Stream.of(said.group(3), said.group(2), said.group(1))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        ObjectNode button = find(which, page, !text.isEmpty());
        boolean listed = Field.find(button, Field.LINK_TEXT).isEmpty()
                && Field.find(button, Field.LABEL).isPresent();
        if (!text.isEmpty()) {
            Field.set(button, listed ? Field.LABEL : Field.LINK_TEXT, text);
        }
        if (!address.isEmpty()) {
            Field.set(button, Field.LINK, address);
        }
        return "The button now says \"" + Field.text(button, listed ? Field.LABEL : Field.LINK_TEXT) + "\""
                + (address.isEmpty() ? "." : " and leads to " + address + ".");
    }

    /** The button with these words, or that of this section; with neither, the page's first. */
    private static ObjectNode find(String which, PageSpec page, boolean mayAdd) {
        String words = SectionNames.bare(which);
        if (words.matches("(?i)|main|primary")) {
            return page.sections().stream()
                    .map(PageSection::fields)
                    .filter(fields -> Field.find(fields, Field.LINK_TEXT).isPresent())
                    .findFirst()
                    .orElseThrow(
                            () -> new NotApplied(
                                    "The page has no button. Name the section that should have one, as in: change the hero button to \"Apply\"."));
        }
        return page.holders().stream()
                .filter(holder -> Stream.of(Field.LINK_TEXT, Field.LABEL)
                                .anyMatch(field -> Field.text(holder, field).equalsIgnoreCase(words))
                        && Field.find(holder, Field.LINK).isPresent())
                .findFirst()
                .orElseGet(() -> {
                    ObjectNode fields = SectionNames.find(which, page).fields();
                    if (!mayAdd && Field.find(fields, Field.LINK_TEXT).isEmpty()) {
                        throw new NotApplied("That section has no button. Give it words first.");
                    }
                    return fields;
                });
    }
}
