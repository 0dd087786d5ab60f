package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.TextStyle;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts each line into groups, and says what each is for. */
final class Grouper {
    private static final int NOTICE_LENGTH = 25;
    private static final int LEAST_BRAND_SCORE = 3;

    private final String url;
    private final @Nullable ItemBoxes brand;
    private final Map<Role, Integer> used = new EnumMap<>(Role.class);

    private Grouper(List<ItemLine> lines, String url) {
        this.url = url;
        brand = brandAmong(
                        lines.stream().flatMap(line -> line.shapes().stream()).toList(), url)
                .orElse(null);
    }

    /** The groups of each line. */
    static List<List<ItemGroup>> of(List<ItemLine> lines, String url) {
        Grouper grouper = new Grouper(lines, url);
        List<List<List<ItemBoxes>>> cut =
                lines.stream().map(line -> grouper.cut(line.shapes())).toList();
        List<ItemBoxes> menu = cut.stream()
                .flatMap(List::stream)
                .filter(run -> !run.contains(grouper.brand) && weight(run) > 1)
                .max(Comparator.comparingDouble(Grouper::weight))
                .orElse(List.of());
        return cut.stream()
                .map(runs -> {
                    boolean main = runs.stream().anyMatch(run -> run.equals(menu) || run.contains(grouper.brand));
                    return runs.stream()
                            .map(run ->
                                    grouper.named(run, run.equals(menu) ? Role.SECTIONS : grouper.roleOf(run, main)))
                            .toList();
                })
                .toList();
    }

    static Optional<ItemBoxes> brandAmong(List<ItemBoxes> shapes, String url) {
        double usualSize = Numbers.median(
                shapes.stream().flatMap(shape -> shape.item().runs().stream()).toList(),
                run -> run.look().size());
        ToDoubleFunction<ItemBoxes> score = shape -> {
            Item item = shape.item();
            Box lead = shape.lead();
            boolean large = item.runs().stream().anyMatch(run -> run.look().size() >= Math.max(20, usualSize * 1.3));
            boolean home = Url.of(item.href()).isOnSiteOf(url)
                    && Url.of(item.href()).place().matches("(/[a-z]{2}([-_]\\w\\w)?)*(/home)?(\\.\\w+)?");
            return (item.is(Item.Sign.LOGO) ? 3 : 0)
                    + (home ? 2 : 0)
                    + (large ? 3 : 0)
                    + (lead == null ? 0 : lead.width() >= 60 ? 3 : 1)
                    - (item.is(Item.Sign.MENU_BUTTON)
                                    || item.is(Item.Sign.SEARCH)
                                    || item.href().matches("(tel|mailto):.*")
                            ? 9
                            : 0)
                    - (item.text().matches("[\\d\\s()+-]{6,}") ? 9 : 0);
        };
        return shapes.stream()
                .filter(shape -> score.applyAsDouble(shape) >= LEAST_BRAND_SCORE)
                .max(Comparator.comparingDouble(score));
    }

    /** How much of a main menu a run is. */
    private static double weight(List<ItemBoxes> run) {
        return run.stream()
                .map(ItemBoxes::item)
                .filter(item -> item.is(Item.Sign.CONTROL) && !item.is(Item.Sign.SEARCH))
                .mapToDouble(item -> (item.runs().isEmpty() && item.box().width() < 60 ? 0.1 : 1)
                        + Math.min(
                                item.is(Item.Sign.MENU_BUTTON) ? 5 : 0.9,
                                item.entries().count() / 4.0))
                .sum();
    }

    private List<List<ItemBoxes>> cut(List<ItemBoxes> line) {
        List<List<ItemBoxes>> runs = new ArrayList<>();
        for (ItemBoxes shape : line) {
            List<ItemBoxes> last = runs.isEmpty() ? List.of() : runs.get(runs.size() - 1);
            if (last.isEmpty() || !alike(last.get(last.size() - 1), shape)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(shape);
        }
        return runs.stream().flatMap(run -> cutAtWideGaps(run).stream()).toList();
    }

    private static List<List<ItemBoxes>> cutAtWideGaps(List<ItemBoxes> run) {
        List<Double> gaps = Numbers.gaps(run.stream().map(ItemBoxes::ink).toList());
        double usual = Math.max(
                0, Numbers.median(Numbers.gaps(run.stream().map(ItemBoxes::box).toList()), gap -> gap));
        double narrowest = gaps.stream().min(Double::compare).orElse(0.0);
        for (int i = 0; i < gaps.size(); i++) {
            boolean siblings = run.get(i).item().list() == run.get(i + 1).item().list();
            double touching = run.get(i + 1).box().x() - run.get(i).box().right();
            double widest = siblings ? (gaps.size() == 1 ? 140 : narrowest * 2 + 40) : Math.min(60, narrowest + 8);
            if ((gaps.get(i) > widest && touching > 4) || (gaps.size() > 2 && touching > usual * 1.5 + 16)) {
                return Stream.of(run.subList(0, i + 1), run.subList(i + 1, run.size()))
                        .flatMap(part -> cutAtWideGaps(part).stream())
                        .toList();
            }
        }
        return List.of(run);
    }

    private boolean alike(ItemBoxes one, ItemBoxes other) {
        Item first = one.item();
        Item second = other.item();
        if (Stream.of(one, other)
                        .anyMatch(shape -> shape.equals(brand)
                                || shape.item().is(Item.Sign.SEARCH)
                                || (shape.lines() > 1 && first.list() != second.list()))
                || first.runs().isEmpty() != second.runs().isEmpty()
                || Math.abs(one.ink().centreY() - other.ink().centreY()) > 6) {
            return false;
        }
        boolean marked = first.list() == second.list()
                && (first.is(Item.Sign.CURRENT)
                        || second.is(Item.Sign.CURRENT)
                        || (Url.of(first.href()).isAtPlaceOf(url)
                                && first.href().indexOf('#') < 0));
        if (!marked && !Objects.equals(first.paint(), second.paint())) {
            return false;
        }
        if (first.runs().isEmpty()) {
            return Math.abs(one.ink().height() - other.ink().height()) <= 6;
        }
        TextStyle look = first.runs().get(0).look();
        TextStyle next = second.runs().get(0).look();
        return look.size() == next.size()
                && look.family().equals(next.family())
                && (first.list() == second.list()
                        || (look.isLike(next) && first.is(Item.Sign.CONTROL) == second.is(Item.Sign.CONTROL)));
    }

    private Role roleOf(List<ItemBoxes> run, boolean inMainRow) {
        Item first = run.get(0).item();
        if (run.contains(brand)) {
            return Role.BRAND;
        }
        if (first.is(Item.Sign.SEARCH)) {
            return Role.SEARCH;
        }
        if (first.runs().isEmpty()) {
            return Role.TOOLS;
        }
        if (first.paint() != null && first.is(Item.Sign.CONTROL)) {
            return Role.BUTTON;
        }
        if (!inMainRow) {
            return run.size() == 1
                            && first.text().length() >= NOTICE_LENGTH
                            && !first.href().matches("(tel|mailto):.*")
                    ? Role.NOTICE
                    : Role.UTILITY;
        }
        return first.is(Item.Sign.CONTROL) ? Role.LINKS : Role.TEXT;
    }

    private ItemGroup named(List<ItemBoxes> run, Role role) {
        int count = used.merge(role, 1, Integer::sum);
        return new ItemGroup(role.id() + (count == 1 ? "" : "-" + count), role, run);
    }
}
