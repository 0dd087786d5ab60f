package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Atoms;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

final class FormDetector implements Detector {
    @Override
    public String type() {
        return Types.FORM;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Content content = candidate.content();
        if (!candidate.isWhole() || SearchDetector.isSearch(content)) {
            return Evidence.none();
        }
        Block block = candidate.block();
        int fields = content.count(Atom.Kind.FIELD);
        boolean element = block.wrappedIn(node -> node.is("form"));
        if (content.count(Atom.Kind.BUTTON) == block.atoms().size()) {
            return Evidence.none();
        }
        if (fields == 0) {
            // Drawn check boxes and stars hide their fields, and a form may come in a frame.
            boolean labelled = element
                    && block.atoms().size() < 30
                    && block.holds(node -> node.isMedia() && Atoms.media(node).is(Atom.Kind.FIELD))
                    && block.holds(node -> node.is("label"));
            Predicate<Atom> isChoice =
                    atom -> atom.within(node -> node.is("label")) && atom.within(node -> node.is("fieldset"));
            boolean choices = !element
                    && content.length() <= 200
                    && content.count(isChoice) >= 3
                    && !block.holds(node -> node.is("form") && node.shows());
            return Evidence.of(0.05, "a place for a form")
                    .add(labelled, 0.6, "a form element with labelled fields")
                    .add(choices, 0.55, "a set of choices");
        }
        // Some frameworks wrap the whole page in one form element.
        boolean compact =
                content.length() <= 500 + 220 * fields && content.count(Atom::isLargePicture) <= (element ? 1 : 0);
        List<Found> inner = candidate.inner();
        if (element && compact) {
            return Evidence.of(0.9, "a form element with " + (fields == 1 ? "one field" : fields + " fields"))
                    .add(content.has(Atom.Kind.BUTTON), 0.2, "a button");
        }
        boolean submits = content.has(Atom.Kind.BUTTON)
                || block.holds(node -> node.is("button") && node.visible().hasArea());
        boolean complete = inner.stream()
                .anyMatch(found ->
                        !found.minor() && found.group().block().content().count(Atom.Kind.FIELD) == fields);
        boolean foreign = inner.stream()
                .anyMatch(found -> found.solid()
                        && (!found.is(Types.FORM) || found.group().block().wrappedIn(node -> node.is("form"))));
        if (!compact || complete || foreign) {
            return Evidence.none();
        }
        return Evidence.of(0.2, fields == 1 ? "one field" : fields + " fields").add(submits, 0.55, "a button");
    }

    @Override
    public String variant(Candidate candidate) {
        List<String> kinds = candidate.content().of(Atom.Kind.FIELD).stream()
                .map(field -> field.node().is("input")
                        ? field.node().attribute("type").toLowerCase(Locale.ROOT)
                        : field.node().name())
                .filter(kind -> !kind.equals("checkbox") && !kind.equals("radio"))
                .toList();
        if (kinds.size() <= 2 && kinds.contains("password")) {
            return "login";
        }
        return !kinds.contains("textarea")
                        && ((kinds.size() <= 3 && kinds.contains("email")) || kinds.equals(List.of("text")))
                ? "signup"
                : "standard";
    }
}
