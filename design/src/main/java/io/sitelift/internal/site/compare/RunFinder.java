package io.sitelift.internal.site.compare;

import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the old page's runs among the new page's words, each of which serves one run at most. */
final class RunFinder {
    /** So many words in a row are no coincidence. */
    private static final int SURE_WORDS = 5;
    /** A match that is one word longer wins over one that is this much nearer. */
    private static final int WORD_WORTH_PX = 1000;

    /** How far a short run may stray, beyond its distance from the nearest run that was found. */
    private static final int STRAY_PX = 500;

    private final SeenPage fresh;
    private final Reach reach;
    private final List<SeenPage.Word> words = new ArrayList<>();
    private final Map<Integer, List<Integer>> placesOfKey = new HashMap<>();
    private final BitSet used = new BitSet();
    private final NavigableMap<Integer, Integer> shiftsByTop = new TreeMap<>();
    private final List<RunPair> pairs = new ArrayList<>();

    /** Where a short run is looked for. */
    enum Reach {
        /** As likeness is defined. A link that the header has lost is then found in the footer. */
        WHOLE_PAGE,
        /** Where its neighbours went, which blames the right part. */
        NEARBY
    }

    RunFinder(SeenPage old, SeenPage fresh, Reach reach) {
        this.reach = reach;
        this.fresh = fresh;
        fresh.runs().forEach(run -> words.addAll(run.words()));
        for (int place = 0; place < words.size(); place++) {
            placesOfKey
                    .computeIfAbsent(words.get(place).key(), first -> new ArrayList<>())
                    .add(place);
        }
        // Long runs are unmistakable, and then tell where the short ones beside them have gone.
        List<SeenPage.Run> longestFirst = new ArrayList<>(old.runs());
        longestFirst.sort(Comparator.comparingInt(run -> -run.words().size()));
        for (SeenPage.Run run : longestFirst) {
            pairs.add(find(run));
        }
        pairs.sort(Comparator.comparingInt(RunPair::top)
                .thenComparingInt(pair -> pair.old().first().box().x()));
    }

    /** One for each of the old page's runs, in reading order. */
    List<RunPair> pairs() {
        return pairs;
    }

    /** The text that only the new page shows. */
    List<SeenPage.Run> surplus() {
        List<SeenPage.Run> surplus = new ArrayList<>();
        int place = 0;
        for (SeenPage.Run run : fresh.runs()) {
            List<SeenPage.Word> left = new ArrayList<>();
            for (SeenPage.Word word : run.words()) {
                if (!used.get(place)) {
                    left.add(word);
                }
                place++;
            }
            if (!left.isEmpty()) {
                surplus.add(new SeenPage.Run(run.text(), left));
            }
        }
        return surplus;
    }

    private RunPair find(SeenPage.Run run) {
        int top = run.first().box().y();
        Map.Entry<Integer, Integer> neighbour = foundNear(top);
        Rect expected = run.first().box().moved(0, neighbour.getValue());
        boolean anywhere = reach == Reach.WHOLE_PAGE || run.words().size() >= SURE_WORDS;
        int stray = STRAY_PX + Math.abs(neighbour.getKey() - top);
        int least = Math.min(SURE_WORDS, run.words().size());
        int start = 0;
        int length = 0;
        double lowestCost = Double.MAX_VALUE;
        for (int place : placesOfKey.getOrDefault(run.first().key(), List.of())) {
            int shared = sharedWords(run, place);
            Rect box = words.get(place).box();
            double cost = Math.hypot(box.x() - expected.x(), box.y() - expected.y()) - shared * WORD_WORTH_PX;
            if (shared >= least && cost < lowestCost && (anywhere || Math.abs(box.y() - expected.y()) <= stray)) {
                lowestCost = cost;
                start = place;
                length = shared;
            }
        }
        used.set(start, start + length);
        RunPair pair = new RunPair(run, words.subList(start, start + length));
        if (pair.isFound()) {
            shiftsByTop.putIfAbsent(pair.top(), pair.shift());
        }
        return pair;
    }

    private int sharedWords(SeenPage.Run run, int place) {
        int most = Math.min(run.words().size(), words.size() - place);
        int shared = 0;
        while (shared < most
                && !used.get(place + shared)
                && words.get(place + shared).key() == run.words().get(shared).key()) {
            shared++;
        }
        return shared;
    }

    /** The top and the shift of the nearest run that has been found. */
    private Map.Entry<Integer, Integer> foundNear(int top) {
        return Stream.of(shiftsByTop.floorEntry(top), shiftsByTop.ceilingEntry(top))
                .filter(Objects::nonNull)
                .min(Comparator.comparingInt(entry -> Math.abs(entry.getKey() - top)))
                .orElse(Map.entry(0, 0));
    }
}
