package io.sitelift.internal.header.design;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.HeaderAtWidth;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Arranges the header for each screen. */
final class HeaderLayouts {
    private static final int MARGIN_PX = 16;
    private static final int GAP_PX = 24;
    private static final int RAIL_LINES = 5;
    private static final int WIDEST_PHONE_BRAND_PX = 240;
    private static final int TALLEST_BRAND_PX = 56;
    private static final int BUTTON_PX = 44;

    private HeaderLayouts() {}

    static Layout desktop(HeaderAtWidth sight) {
        List<ItemBoxes> shapes = shapesOf(sight);
        List<ItemLine> lines = ItemLine.of(shapes);
        List<Band> bands = Bands.of(lines, sight);
        boolean rail = lines.size() >= RAIL_LINES
                && lines.stream()
                                .map(ItemLine::core)
                                .reduce(Box::union)
                                .orElseThrow()
                                .width()
                        < Screen.DESKTOP.width() / 3.0;
        if (rail) {
            Box ink = shapes.stream()
                    .map(ItemBoxes::item)
                    .map(Item::box)
                    .reduce(Box::union)
                    .orElseThrow();
            lines = List.of(inOneLine(shapes));
            int colour = SurfaceColours.prevailing(
                    sight.picture(),
                    new Rect(
                            (int) ink.x(), 0, (int) ink.width(), sight.picture().getHeight()));
            bands = List.of(Band.plain(
                    (int) (lines.get(0).core().centreY() * 2), Colour.of(colour).hex()));
        }
        List<List<ItemGroup>> groups = Grouper.of(lines, sight.view().url());
        List<Row> rows = new ArrayList<>();
        for (Band band : bands) {
            rows.add(new Row(rows.size() + 1, band, groups.get(rows.size())));
        }
        return new Layout(Screen.DESKTOP, rows, !rail);
    }

    /** The groups that a phone shows beside its menu button stay where it has them. The others fold into the drawer. */
    static Layout phone(@Nullable HeaderAtWidth sight, Layout desktop) {
        List<ItemBoxes> shapes = sight == null ? List.of() : shapesOf(sight);
        Optional<ItemBoxes> button = menuButton(shapes);
        if (sight == null || button.isEmpty()) {
            return usualPhone(desktop);
        }
        List<ItemBoxes> free = new ArrayList<>(shapes);
        free.remove(button.get());
        List<ItemGroup> staying =
                new ArrayList<>(List.of(new ItemGroup(Role.HAMBURGER.id(), Role.HAMBURGER, List.of(button.get()))));
        desktop.groups()
                .filter(group -> group.role() != Role.SECTIONS)
                .forEach(group -> twinsOf(group, free, sight.view().url()).ifPresent(staying::add));
        List<ItemLine> lines = ItemLine.of(shapes);
        for (ItemGroup group : staying) {
            lines = ItemLine.joined(lines, group.shapes());
        }
        List<Band> bands = Bands.of(lines, sight);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<ItemBoxes> line = lines.get(i).shapes();
            List<ItemGroup> groups = staying.stream()
                    .filter(group -> line.containsAll(group.shapes()))
                    .sorted(Comparator.comparingDouble(group -> group.box().x()))
                    .toList();
            if (!groups.isEmpty()) {
                rows.add(new Row(rows.size() + 1, bands.get(i), groups));
            }
        }
        return new Layout(Screen.PHONE, rows, true);
    }

    private static List<ItemBoxes> shapesOf(HeaderAtWidth sight) {
        return sight.view().items().stream()
                .map(item -> ItemBoxes.of(item, sight.view()))
                .toList();
    }

    private static Optional<ItemBoxes> menuButton(List<ItemBoxes> shapes) {
        ToDoubleFunction<ItemBoxes> score = shape -> (shape.item().is(Item.Sign.MENU_BUTTON) ? 100 : 0)
                + Math.min(50, shape.item().entries().count());
        return shapes.stream()
                .filter(shape -> shape.item().is(Item.Sign.MENU_BUTTON)
                        || (shape.item().is(Item.Sign.CONTROL)
                                && shape.item().href().length() < 2
                                && shape.text() == null
                                && !shape.item().is(Item.Sign.LOGO)))
                .reduce((best, next) -> score.applyAsDouble(next) >= score.applyAsDouble(best) ? next : best);
    }

    /** The group as a phone shows it, if it shows all of it. Takes the shapes that it uses out of {@code free}. */
    private static Optional<ItemGroup> twinsOf(ItemGroup group, List<ItemBoxes> free, String url) {
        List<ItemBoxes> twins = new ArrayList<>();
        for (Item item : group.items().toList()) {
            Optional<ItemBoxes> twin = free.stream()
                    .filter(shape -> !twins.contains(shape) && same(item, shape.item()))
                    .findFirst();
            (group.role() == Role.BRAND ? Grouper.brandAmong(free, url).or(() -> twin) : twin).ifPresent(twins::add);
        }
        if (twins.size() < group.shapes().size()) {
            return Optional.empty();
        }
        free.removeAll(twins);
        return Optional.of(group.with(twins));
    }

    private static boolean same(Item one, Item other) {
        boolean worded = !one.runs().isEmpty() && !other.runs().isEmpty();
        return one.href().equals(other.href())
                && (one.label().equalsIgnoreCase(other.label())
                        || (!worded && one.href().length() > 1));
    }

    /** EDS's page has its header on top, so a menu down the side becomes a bar. */
    private static ItemLine inOneLine(List<ItemBoxes> shapes) {
        double middle = Math.max(
                32,
                shapes.stream()
                                        .mapToDouble(
                                                shape -> shrunk(shape).ink().height())
                                        .max()
                                        .orElse(0)
                                / 2
                        + 8);
        List<ItemBoxes> placed = new ArrayList<>();
        double x = MARGIN_PX * 2;
        for (ItemBoxes shape : shapes) {
            ItemBoxes small = shrunk(shape);
            placed.add(small.placed(x, middle));
            x += small.box().width() + GAP_PX;
        }
        return new ItemLine(
                placed.stream().map(ItemBoxes::ink).reduce(Box::union).orElseThrow(), placed);
    }

    /** Without padding, and a lone picture no larger than a bar has room for. */
    private static ItemBoxes shrunk(ItemBoxes shape) {
        Box ink = shape.ink();
        double scale = shape.text() != null
                ? 1
                : Math.min(1, Math.min(WIDEST_PHONE_BRAND_PX / ink.width(), TALLEST_BRAND_PX / ink.height()));
        return new ItemBoxes(shape.item(), ink, shape.text(), shape.lead(), shape.trail())
                .changed(box -> new Box(box.x() * scale, box.y() * scale, box.width() * scale, box.height() * scale));
    }

    /** The brand at the start, and the menu button at the end. */
    private static Layout usualPhone(Layout desktop) {
        Optional<ItemGroup> brand =
                desktop.groups().filter(group -> group.role() == Role.BRAND).findFirst();
        Optional<ItemBoxes> logo = brand.map(group -> shrunk(group.shapes().get(0)));
        int height = (int) Math.max(60, logo.map(shape -> shape.box().height()).orElse(0.0) + MARGIN_PX);
        Box box = new Box(Screen.PHONE.width() - 8 - BUTTON_PX, (height - BUTTON_PX) / 2.0, BUTTON_PX, BUTTON_PX);
        Item button = new Item(
                -1, -1, box, List.of(), null, null, "", "", null, "", null, Set.of(Item.Sign.MENU_BUTTON), null);
        List<ItemGroup> groups = new ArrayList<>();
        brand.ifPresent(group ->
                groups.add(group.with(List.of(logo.orElseThrow().placed(MARGIN_PX, height / 2.0)))));
        groups.add(new ItemGroup(
                Role.HAMBURGER.id(), Role.HAMBURGER, List.of(new ItemBoxes(button, box, null, null, null))));
        Row row = brand.flatMap(group -> desktop.rowOf(group.name())).orElse(desktop.mainRow());
        return new Layout(
                Screen.PHONE, List.of(new Row(1, Band.plain(height, row.band().colour()), groups)), false);
    }
}
