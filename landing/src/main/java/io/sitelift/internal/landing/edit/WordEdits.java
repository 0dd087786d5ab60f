package io.sitelift.internal.landing.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.landing.plan.Inference;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.prompt.PlainText;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replaces words, and sets a section's heading. */
final class WordEdits {
    private static final String VERB =
            "(?:replace|change|rename|swap) (?:all |every )?(?:the )?(?:(?:words?|text|name|mentions? of|instances? of|occurrences? of) )?";
    private static final String EVERYWHERE = "(?: (?:everywhere|throughout(?: the page)?))?";

    static final List<Rule> QUOTED_RULES =
            List.of(Rule.of(VERB + "<q> (?:with|by|to|for) <q>" + EVERYWHERE, WordEdits::replace));
    static final List<Rule> LOOSE_RULES = List.of(
            Rule.of(
                    "(?:change|set) (?:the )?(?:(.+?) )??(title|heading|headline|subtitle|description) to (.+)",
                    WordEdits::setField),
            Rule.of(
                    "(?:change|rename|update) (?:the |our )?(?:\\w+ )?name from (.+?) to (.+?)" + EVERYWHERE,
                    WordEdits::replace),
            Rule.of(
                    "(?:replace|rename|swap) (?:all |every )?(?:(?:mention|instance|occurrence)s? of |the (?:word|name) )?(.+?) (?:with|by|to|for) (.+?)"
                            + EVERYWHERE,
                    WordEdits::replace),
            // Without quotes, "change the tone to formal" must not be taken for a replacement.
            Rule.of("change (?!the\\b)(.+?) to (.+?)" + EVERYWHERE, WordEdits::replace));

    private WordEdits() {}

    private static String replace(Matcher said, PageSpec page) {
        String old = Rule.unquoted(said.group(1));
        String fresh = Rule.unquoted(said.group(2));
        String whole = "(?<![\\p{L}\\p{N}&&[^\\p{IsHan}]])" + Pattern.quote(old) + "(?![\\p{L}\\p{N}&&[^\\p{IsHan}]])";
        int count = old.isEmpty() ? 0 : replaceAll(Pattern.compile(whole), fresh, page);
        count = count > 0 || old.isEmpty()
                ? count
                : replaceAll(Pattern.compile(whole, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE), fresh, page);
        if (count == 0) {
            throw new NotApplied("The page does not say \"" + old + "\".");
        }
        return "Replaced \"" + old + "\" with \"" + fresh + "\" in " + PlainText.count(count, "place") + ".";
    }

    /** Addresses are left alone. */
    private static int replaceAll(Pattern old, String fresh, PageSpec page) {
        int count = 0;
        for (ObjectNode holder :
                Stream.concat(Stream.of(page.meta()), page.holders().stream()).toList()) {
            for (Map.Entry<String, JsonNode> field : List.copyOf(holder.properties())) {
                String text = field.getValue().asText();
                if ((Field.isWording(field.getKey())
                                || Field.plain(field.getKey()).equals(Field.IMAGE_ALT))
                        && old.matcher(text).find()) {
                    count += (int) old.matcher(text).results().count();
                    holder.put(field.getKey(), old.matcher(text).replaceAll(Matcher.quoteReplacement(fresh)));
                }
            }
        }
        // A section without a title shows its name.
        for (PageSection section : page.sections()) {
            if (Field.find(section.fields(), Field.TITLE).isEmpty()
                    && section.line() > 0
                    && old.matcher(section.name()).find()
                    && !Inference.kind(section).matches("navigation|footer|.*hero")) {
                section.fields()
                        .put(Field.TITLE, old.matcher(section.name()).replaceAll(Matcher.quoteReplacement(fresh)));
                count++;
            }
        }
        return count;
    }

    private static String setField(Matcher said, PageSpec page) {
        String field = Field.plain(said.group(2).toLowerCase(Locale.ROOT));
        String text = Rule.wording(said.group(3));
        String where = Objects.requireNonNullElse(said.group(1), field.equals(Field.BODY) ? "page" : "hero");
        Field.set(
                where.matches("(?i)page('s)?")
                        ? page.meta()
                        : SectionNames.find(where, page).fields(),
                field,
                text);
        return "Set the " + said.group(2) + " of the " + SectionNames.bare(where) + " to \"" + text + "\".";
    }
}
