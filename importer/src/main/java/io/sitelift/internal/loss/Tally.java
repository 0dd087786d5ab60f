package io.sitelift.internal.loss;

import io.sitelift.internal.document.VideoAddresses;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How much of some recorded content has arrived, and what has not. */
public final class Tally {
    /** Hidden text that is shorter than this is a script's label, such as "Loading" or "Close menu". */
    private static final int LEAST_HIDDEN_CHARACTERS = 40;

    private final Map<ContentUnit.Kind, Integer> kept = new HashMap<>();
    private final Map<ContentUnit.Cause, List<ContentUnit>> lost = new LinkedHashMap<>();

    private enum Fate {
        KEPT,
        LOST,
        /** Hidden, and there anyway in another form. */
        REPEATED
    }

    public static Tally of(List<ContentUnit> units, Arrival arrival) {
        Tally tally = new Tally();
        Fate[] fates = fatesOfWords(units, arrival);
        Set<String> pictures = arrival.pictures();
        Set<String> backgrounds = arrival.backgrounds();
        Set<String> links = arrival.links();
        Set<String> linksAround = arrival.linksAround();
        for (int i = 0; i < units.size(); i++) {
            ContentUnit unit = units.get(i);
            if (unit.cause().reason().certain()) {
                tally.add(unit, Fate.LOST);
            } else if (unit.kind() == ContentUnit.Kind.WORDS) {
                tally.add(unit, fates[i]);
            } else if (unit.kind() == ContentUnit.Kind.LINK) {
                String address = VideoAddresses.pasted(unit.value());
                boolean repeated = !unit.shown() && linksAround.contains(address);
                tally.add(unit, links.contains(address) ? Fate.KEPT : repeated ? Fate.REPEATED : Fate.LOST);
            } else if (!pictures.contains(unit.value()) && !backgrounds.contains(unit.value())) {
                tally.add(unit, Fate.LOST);
            } else if (!arrival.saved().test(unit.value())) {
                tally.add(unit.blaming(Reason.MISSING_PICTURE), Fate.LOST);
            } else {
                boolean shows = pictures.contains(unit.value()) || arrival.backgroundsShow();
                tally.add(unit.blaming(Reason.BACKGROUND), shows ? Fate.KEPT : Fate.LOST);
            }
        }
        tally.sortOutSlight();
        return tally;
    }

    /** Of the hidden things with few words, those with a link share one note, and the others are no loss. */
    private void sortOutSlight() {
        List<ContentUnit> linked = new ArrayList<>();
        for (ContentUnit.Cause cause : List.copyOf(lost.keySet())) {
            List<ContentUnit> units = lost.getOrDefault(cause, List.of());
            if (isSlight(cause, units)) {
                lost.remove(cause);
                linked.addAll(
                        units.stream().anyMatch(unit -> unit.kind() == ContentUnit.Kind.LINK) ? units : List.of());
            }
        }
        if (!linked.isEmpty()) {
            lost.put(new ContentUnit.Cause(Reason.HIDDEN, "", 0), linked);
        }
    }

    /** Adds what a page's header or footer loses beyond what {@code counted}, the one that its document was made of, does. */
    public void addOwnLosses(List<ContentUnit> chrome, List<ContentUnit> counted, Arrival arrival) {
        Set<String> known = counted.stream().map(ContentUnit::key).collect(Collectors.toSet());
        List<ContentUnit> own =
                chrome.stream().filter(unit -> !known.contains(unit.key())).toList();
        if (!own.isEmpty()) {
            of(own, arrival).lost.values().forEach(group -> group.forEach(unit -> add(unit, Fate.LOST)));
        }
    }

    public int kept(ContentUnit.Kind kind) {
        return kept.getOrDefault(kind, 0);
    }

    public int total(ContentUnit.Kind kind) {
        return kept(kind)
                + lost.values().stream()
                        .flatMap(List::stream)
                        .filter(unit -> unit.kind() == kind)
                        .mapToInt(ContentUnit::weight)
                        .sum();
    }

    public List<Loss> losses() {
        return lost.entrySet().stream()
                .map(group -> Loss.of(group.getKey().reason().code(), group.getValue()))
                .toList();
    }

    public List<Warning> notes() {
        List<Warning> notes = new ArrayList<>();
        lost.forEach((cause, units) -> {
            Reason reason = cause.reason();
            if (reason != Reason.MISSING_PICTURE) {
                notes.add(new Warning(
                        reason.code(), Loss.of(reason.code(), units).named() + " " + reason.advice(cause.detail())));
            }
        });
        return notes;
    }

    private void add(ContentUnit unit, Fate fate) {
        if (fate == Fate.KEPT) {
            kept.merge(unit.kind(), unit.weight(), Integer::sum);
        } else if (fate == Fate.LOST) {
            lost.computeIfAbsent(unit.cause(), first -> new ArrayList<>()).add(unit);
        }
    }

    /** What was on show chooses first, and long runs before short ones, which might otherwise take a word of theirs. */
    private static Fate[] fatesOfWords(List<ContentUnit> units, Arrival arrival) {
        List<Integer> turns = IntStream.range(0, units.size())
                .filter(i -> units.get(i).kind() == ContentUnit.Kind.WORDS
                        && !units.get(i).cause().reason().certain())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                i -> !units.get(i).shown())
                        .thenComparing(i -> -units.get(i).value().length()))
                .toList();
        WordStock stock = arrival.words();
        WordStock around = arrival.wordsAround();
        Fate[] fates = new Fate[units.size()];
        for (int i : turns) {
            String text = units.get(i).value();
            fates[i] = units.get(i).shown() && stock.takeWords(text) ? Fate.KEPT : Fate.LOST;
        }
        for (int i : turns) {
            ContentUnit unit = units.get(i);
            if (unit.shown()) {
                fates[i] = fates[i] == Fate.KEPT || stock.takeLetters(unit.value()) ? Fate.KEPT : Fate.LOST;
            } else if (stock.takeWords(unit.value())) {
                fates[i] = Fate.KEPT;
            } else if (stock.has(unit.value()) || around.has(unit.value())) {
                fates[i] = Fate.REPEATED;
            }
        }
        return fates;
    }

    private static boolean isSlight(ContentUnit.Cause cause, List<ContentUnit> units) {

        int characters = units.stream()
                .filter(unit -> unit.kind() == ContentUnit.Kind.WORDS)
                .mapToInt(unit -> Words.weight(unit.value()))
                .sum();
        return cause.reason().hidden() && characters < LEAST_HIDDEN_CHARACTERS;
    }
}
