package io.sitelift.internal.port.link;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.Script;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The statements of one of the source's modules that come along, and where their imports lead in the target. */
public final class ModulePart {
    private final Code code;
    private final Script script;
    private final Set<Integer> kept = new TreeSet<>();

    final Set<Script.Export> exports = new LinkedHashSet<>();
    /** By the name that this module uses. */
    final Map<String, Supply> supplies = new LinkedHashMap<>();
    /** For the imports that are not by name. */
    final Map<Script.Import, Place> links = new LinkedHashMap<>();

    boolean whole;

    /** A file of the target or, if it is {@code brought}, one of the source whose place is yet to be settled. */
    record Place(String path, boolean brought) {}

    /** An export at a place. */
    record Supply(Place place, String name) {}

    ModulePart(Code code, Script script) {
        this.code = code;
        this.script = script;
    }

    public Code code() {
        return code;
    }

    public Script script() {
        return script;
    }

    public List<Script.Statement> statements() {
        return script.statements().stream().filter(this::keeps).toList();
    }

    public Stream<Script.Literal> literals() {
        return statements().stream().flatMap(statement -> script.literalsIn(statement).stream());
    }

    public boolean keeps(int position) {
        return statements().stream().anyMatch(statement -> statement.holds(position));
    }

    boolean keeps(Script.Statement statement) {
        return kept.contains(statement.start());
    }

    /** False if it was kept already. */
    boolean keep(Script.Statement statement) {
        return kept.add(statement.start());
    }

    Stream<Place> imported() {
        return Stream.concat(supplies.values().stream().map(Supply::place), links.values().stream());
    }
}
