package io.sitelift.internal.port.style;

import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.code.Styles;
import io.sitelift.internal.port.link.BlockFiles;
import io.sitelift.internal.port.link.ModulePart;
import io.sitelift.internal.port.style.Definitions.Definition;
import io.sitelift.internal.port.style.Variable.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides, for each custom property that a block uses, where its value comes from in the target. */
public final class Variables {
    private static final Pattern NAME = Pattern.compile("(?<![\\w-])--[a-zA-Z][\\w-]*(?![\\w$-])");

    private final EdsProject source;
    private final BlockFiles ported;
    private final Definitions own;
    private final Definitions ours;
    private final Definitions theirs;
    /** The properties that each is used for. */
    private final Map<String, List<String>> uses = new LinkedHashMap<>();

    private final Set<String> required = new HashSet<>();
    private final Set<String> inScripts = new HashSet<>();
    private final Set<String> setByScripts = new HashSet<>();
    private final Map<String, Variable> settled = new LinkedHashMap<>();
    private final Map<String, List<Definition>> additions = new LinkedHashMap<>();

    public Variables(EdsProject source, EdsProject target, BlockFiles ported, Defaults defaults) {
        this.source = source;
        this.ported = ported;
        own = new Definitions(source, ported.styles(), any -> true);
        ours = new Definitions(source, source.globalStyles(), Styles.Declaration::isGlobal);
        theirs = new Definitions(target, target.globalStyles(), Styles.Declaration::isGlobal);
        ported.styles().forEach(sheet -> source.styles(sheet).declarations().forEach(this::noteUses));
        ported.parts().stream().flatMap(ModulePart::literals).forEach(this::noteUses);
        defaults.declarations().forEach(this::noteUses);
        own.names().forEach(name -> uses.putIfAbsent(name, new ArrayList<>()));
        // An added value may use further properties, which join the list.
        while (settled.size() < uses.size()) {
            String next = List.copyOf(uses.keySet()).get(settled.size());
            settled.put(next, settle(next));
        }
    }

    public List<Variable> all() {
        return List.copyOf(settled.values());
    }

    /** What the ported code calls a property. */
    public String nameInTarget(String name) {
        return Optional.ofNullable(settled.get(name)).map(Variable::targetName).orElse(name);
    }

    /** What the target's global styles gain. */
    public Additions additions() {
        return new Additions(additions.values().stream().flatMap(List::stream).toList(), this::nameInTarget);
    }

    private void noteUses(Styles.Declaration declaration) {
        for (Styles.Mark mark : declaration.marks()) {
            if (mark.isVariable()) {
                uses.computeIfAbsent(mark.text(), key -> new ArrayList<>()).add(declaration.property());
            }
            if (mark.kind() == Styles.Kind.VARIABLE) {
                required.add(mark.text());
            }
        }
    }

    private void noteUses(Script.Literal literal) {
        NAME.matcher(literal.text()).results().forEach(found -> {
            String name = found.group();
            boolean sets = (literal.receiver().endsWith("setProperty")
                            && literal.text().equals(name))
                    || literal.text().startsWith(":", found.end());
            boolean reads = literal.receiver().endsWith("getPropertyValue")
                    || literal.text().contains("var(" + name);
            if (sets || reads) {
                uses.putIfAbsent(name, new ArrayList<>());
                inScripts.add(name);
                (sets ? setByScripts : required).add(name);
            }
        });
    }

    private Variable settle(String name) {
        if (ours.has(name)) {
            return settleGlobal(name);
        }
        if (own.has(name) || setByScripts.contains(name)) {
            return variable(name, own, Outcome.OWN, name, own.value(name));
        }
        Definitions elsewhere = definitionsElsewhere(name);
        if (theirs.has(name)) {
            return variable(name, elsewhere, Outcome.BY_NAME, name, theirs.value(name));
        }
        if (!required.contains(name)) {
            return variable(name, elsewhere, Outcome.FALLBACK, name, "");
        }
        // The source sets it for a theme, a section or another block, so its first value has to do.
        return elsewhere.has(name)
                ? add(name, name, elsewhere, elsewhere.of(name).subList(0, 1))
                : variable(name, elsewhere, Outcome.UNDEFINED, name, "");
    }

    private Variable settleGlobal(String name) {
        // A new name would part it from a script or a rule of the block that sets it.
        boolean renamable = !own.has(name) && !inScripts.contains(name);
        if (theirs.has(name) && (ours.isColour(name) == theirs.isColour(name) || !renamable)) {
            return variable(name, ours, Outcome.BY_NAME, name, theirs.value(name));
        }
        Optional<String> twin = renamable ? twin(name) : Optional.empty();
        if (twin.isPresent()) {
            return variable(name, ours, Outcome.BY_VALUE, twin.get(), theirs.value(twin.get()));
        }
        return add(name, theirs.has(name) ? "--" + ported.block() + name.substring(1) : name, ours, ours.of(name));
    }

    /** The target's property of the same kind and value whose name is the most alike. */
    private Optional<String> twin(String name) {
        Variable.Kind kind = kind(name, ours);
        List<String> words = List.of(name.substring(2).split("-"));
        return theirs.names().stream()
                .filter(other -> theirs.meaning(other).equals(ours.meaning(name)) && kind(other, theirs) == kind)
                // Two lengths of unknown purpose are equal by chance.
                .filter(other -> kind != Variable.Kind.LAYOUT || sharedWords(other, words) > 0)
                .max(Comparator.comparingLong(other -> sharedWords(other, words)));
    }

    private static long sharedWords(String name, List<String> words) {
        return Stream.of(name.substring(2).split("-")).filter(words::contains).count();
    }

    private Variable add(String name, String targetName, Definitions from, List<Definition> definitions) {
        additions.put(name, definitions);
        definitions.forEach(definition -> noteUses(definition.declaration()));
        return variable(name, from, Outcome.ADDED, targetName, from.value(name));
    }

    private Definitions definitionsElsewhere(String name) {
        List<String> sheets = Stream.concat(source.globalStyles().stream(), source.files().under("").stream())
                .filter(path ->
                        path.endsWith(".css") && source.code(path).text().contains(name + ":"))
                .distinct()
                .toList();
        return new Definitions(source, sheets, any -> true);
    }

    private Variable.Kind kind(String name, Definitions from) {
        return from.isColour(name) ? Variable.Kind.COLOUR : Kinds.SHIPPED.of(name, uses.getOrDefault(name, List.of()));
    }

    private Variable variable(String name, Definitions from, Outcome outcome, String targetName, String targetValue) {
        List<String> places = Stream.concat(from.of(name).stream(), own.of(name).stream())
                .map(Definition::place)
                .distinct()
                .toList();
        boolean conflict =
                ours.has(name) && theirs.has(name) && !ours.meaning(name).equals(theirs.meaning(name));
        Variable.Kind kind = kind(name, from.has(name) ? from : theirs);
        return new Variable(name, kind, places, from.value(name), outcome, targetName, targetValue, conflict);
    }
}
