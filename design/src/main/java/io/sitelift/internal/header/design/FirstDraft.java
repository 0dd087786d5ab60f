package io.sitelift.internal.header.design;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.header.source.HeaderAtWidth;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.SourceHeader;
import io.sitelift.internal.header.source.View;
import io.sitelift.internal.model.Rect;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The design values as they follow from the measurements, before any rendering. */
final class FirstDraft {
    private final SourceHeader source;
    private final Layout desktop;
    private final Layout phone;
    private final String url;
    private final Values values = new Values();

    private FirstDraft(SourceHeader source, Layout desktop, Layout phone) {
        this.source = source;
        this.desktop = desktop;
        this.phone = phone;
        url = source.desktop().view().url();
    }

    static Values of(SourceHeader source, Layout desktop, Layout phone) {
        FirstDraft draft = new FirstDraft(source, desktop, phone);
        RowValues.write(desktop, draft.values);
        RowValues.write(phone, draft.values);
        RowValues.overlay(desktop, source.desktop().view(), draft.values);
        RowValues.overlay(
                phone,
                Objects.requireNonNullElse(source.phone(), source.desktop()).view(),
                draft.values);
        desktop.rows().forEach(row -> row.groups().forEach(group -> draft.onDesktop(group, row)));
        phone.rows().forEach(row -> row.groups().forEach(group -> draft.onPhone(group, row)));
        MenuValues.panels(desktop, draft.values);
        MenuValues.drawer(desktop, phone, draft.url, draft.values);
        draft.shared();
        return draft.values;
    }

    private void onDesktop(ItemGroup group, Row row) {
        Values.Scope scope = values.of(Screen.DESKTOP, group.selector());
        GroupValues.write(group, url, scope);
        Item current = Typography.of(group, url).current();
        Item marked = source.behaviour().marked();
        if (current != null) {
            Typography.writeCurrent(current, group, scope);
        } else if (marked != null && group.items().anyMatch(item -> item.text().equals(marked.text()))) {
            Typography.writeCurrent(marked, group, scope);
        }
        Numbers.commonest(group.items()
                        .filter(item -> !item.equals(current))
                        .map(item -> source.behaviour().hoverColours().getOrDefault(item.id(), "")))
                .filter(colour -> !scope.get(Token.COLOR).orElse("").equals(colour))
                .ifPresent(colour -> scope.set(Token.HOVER_COLOR, colour));
        if (desktop.measured()) {
            ground(group, row, source.desktop(), scope);
        }
    }

    private void onPhone(ItemGroup group, Row row) {
        Values.Scope scope = values.of(Screen.PHONE, group.selector());
        HeaderAtWidth sight = phone.measured() ? source.phone() : null;
        if (group.role() == Role.HAMBURGER) {
            MenuValues.hamburger(group, row.band(), source.cutOuts(), scope);
            return;
        }
        GroupValues.write(group, url, scope);
        Optional.ofNullable(Typography.of(group, url).current())
                .ifPresent(current -> Typography.writeCurrent(current, group, scope));
        if (sight != null) {
            ground(group, row, sight, scope);
        }
        // The document has the desktop's content, of which a phone may show less, or in another shape.
        ItemGroup whole = desktop.groups()
                .filter(one -> one.name().equals(group.name()))
                .findFirst()
                .orElseThrow();
        if (hasGraphics(whole) && !hasGraphics(group)) {
            scope.set(Token.IMAGE_WIDTH, 0);
            scope.set(Token.IMAGE_HEIGHT, 0);
        } else if (!scope.get(Token.IMAGE_WIDTH)
                .equals(values.of(Screen.DESKTOP, group.selector()).get(Token.IMAGE_WIDTH))) {
            scope.set(Token.IMAGE_FIT, "contain");
        }
        if (Typography.of(whole, url).accent() != null
                && whole.items().allMatch(item -> item.runs().size() > 1)
                && group.items().allMatch(item -> item.runs().size() == 1)) {
            scope.set(Token.ACCENT_DISPLAY, "none");
        }
    }

    private static boolean hasGraphics(ItemGroup group) {
        return group.shapes().stream().anyMatch(shape -> shape.lead() != null || shape.trail() != null);
    }

    /** Words that stand on a patch of their own could not be read on the row's colour. */
    private static void ground(ItemGroup group, Row row, HeaderAtWidth sight, Values.Scope scope) {
        if (scope.get(Token.BACKGROUND).isPresent() || row.band().surface() != null || hasGraphics(group)) {
            return;
        }
        int rowColour = Colour.of(row.band().colour()).rgb();
        // A patch behind only some of the items marks those, and is not the group's.
        Rect patch = group.items()
                .map(item -> item.box().rounded())
                .map(box -> new Rect(box.x(), box.y() - sight.view().area().y(), box.width(), box.height()))
                .min(Comparator.comparingInt(
                        box -> Colour.distance(SurfaceColours.prevailing(sight.picture(), box), rowColour)))
                .orElseThrow();
        int colour = SurfaceColours.prevailing(sight.picture(), patch);
        String words = scope.get(Token.COLOR).orElse(Token.COLOR.initial());
        String hex = Colour.of(colour).hex();
        if (Colour.distance(colour, rowColour) > SurfaceColours.DISTINCT
                && SurfaceColours.readable(words, hex).equals(words)) {
            scope.set(Token.GROUP_BACKGROUND, hex);
            // It only stands in for a part of a photograph, and would cover that where the page shows through.
            if (!SurfaceColours.isEven(sight.picture(), patch)) {
                scope.set(Token.GROUP_OVERLAY, "none");
            }
        }
    }

    private void shared() {
        View view = source.desktop().view();
        String family = Numbers.commonest(desktop.groups()
                        .flatMap(ItemGroup::items)
                        .flatMap(item -> item.runs().stream())
                        .map(run -> run.look().family()))
                .orElse("");
        String shadow = view.surfaces().stream()
                .filter(surface -> Math.abs(surface.box().bottom() - view.area().bottom()) < 2)
                .map(View.Surface::shadow)
                .filter(one -> !one.isEmpty())
                .findFirst()
                .orElse("");
        for (Layout layout : List.of(desktop, phone)) {
            Values.Scope root = values.of(layout.screen(), Values.ROOT);
            root.set(Token.FONT_FAMILY, FontStacks.css(family));
            Row last = layout.rows().get(layout.rows().size() - 1);
            if (last.band().inset() > 0) {
                values.of(layout.screen(), last.selector()).set(Token.BAR_SHADOW, shadow);
            } else {
                root.set(Token.SHADOW, shadow);
            }
        }
    }
}
