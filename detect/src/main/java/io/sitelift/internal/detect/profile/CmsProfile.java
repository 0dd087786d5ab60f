package io.sitelift.internal.detect.profile;

import io.sitelift.internal.config.BaseSelectors;
import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * What one CMS or library calls its components. The fields are described in cms-profile.schema.json.
 *
 * @param widgetMap a widget's name to its type; several types joined by {@code |} leave the choice to the detectors
 */
public record CmsProfile(
        String id,
        String name,
        Kind kind,
        String recognise,
        BaseSelectors baseSelectors,
        List<Naming> widgetName,
        List<Naming> elementId,
        Map<String, String> widgetMap,
        Map<String, String> componentSelectors,
        Map<String, String> clues,
        Map<String, Map<String, String>> anatomy,
        @Nullable String clones) {

    public CmsProfile {
        kind = Objects.requireNonNullElse(kind, Kind.CMS);
        baseSelectors = Objects.requireNonNullElse(baseSelectors, BaseSelectors.NONE);
        widgetName = Fields.list(widgetName);
        elementId = Fields.list(elementId);
        widgetMap = Fields.map(widgetMap);
        componentSelectors = Fields.map(componentSelectors);
        clues = Fields.map(clues);
        anatomy = Fields.map(anatomy);
    }

    public boolean recognises(Document page, PageVocabulary vocabulary) {
        return vocabulary.narrowed(recognise).map(page::selectFirst).isPresent();
    }

    /** A site has one CMS, and may use any number of libraries. */
    public enum Kind {
        CMS,
        LIBRARY
    }

    /** Where an element carries a name: in an attribute, or in the first group of a pattern found in it. */
    public record Naming(String attribute, @Nullable Pattern pattern) {
        Optional<String> of(Element element) {
            String value = element.attr(attribute);
            if (pattern == null) {
                return Optional.of(value).filter(name -> !name.isBlank());
            }
            Matcher found = pattern.matcher(value);
            return found.find() ? Optional.ofNullable(found.group(Math.min(1, found.groupCount()))) : Optional.empty();
        }

        /** The name that the first fitting way of naming finds. */
        public static Optional<String> first(List<Naming> namings, Element element) {
            return namings.stream()
                    .flatMap(naming -> naming.of(element).stream())
                    .findFirst();
        }
    }
}
