package io.sitelift.internal.port.judge;

import java.util.List;

/** A figure from 0 to 5: the points of its reasons, added up and rounded. */
public record Score(String name, int value, List<Reason> reasons) {
    private static final int HIGHEST = 5;

    /** Something that counts {@code each} for every one of the {@code items}, up to {@code points}. */
    public record Reason(String what, List<String> items, double each, double points) {
        static Reason of(String what, double each, List<String> items) {
            return capped(what, each, HIGHEST, items);
        }

        static Reason capped(String what, double each, double most, List<String> items) {
            List<String> distinct = items.stream().distinct().toList();
            return new Reason(what, distinct, each, Math.min(most, each * distinct.size()));
        }
    }

    static Score of(String name, Reason... all) {
        List<Reason> reasons =
                List.of(all).stream().filter(reason -> reason.points() > 0).toList();
        long sum = Math.round(reasons.stream().mapToDouble(Reason::points).sum());
        return new Score(name, (int) Math.min(HIGHEST, sum), reasons);
    }
}
