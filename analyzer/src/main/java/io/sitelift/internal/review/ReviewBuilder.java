package io.sitelift.internal.review;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.render.PageImages;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.ShownPicture;
import io.sitelift.internal.survey.InnerTypes;
import io.sitelift.internal.survey.PageSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out one page's result for its review. */
final class ReviewBuilder {
    private static final int MOST_PARTS = 120;
    private static final int PART_TEXT_LENGTH = 100;

    private final Presenter presenter;
    private final PageSummary page;
    private final PageComponents result;
    private final SiteSelectors.OnPage selectors;
    private final PageImages images;

    ReviewBuilder(Presenter presenter, PageSummary page, PageComponents result, SiteSelectors.OnPage selectors) {
        this.presenter = presenter;
        this.page = page;
        this.result = result;
        this.selectors = selectors;
        images = new PageImages(presenter, page.slug(), result.picture(), result.lean());
    }

    ReviewView build(Tour.Around around, String stamp) {
        String title = presenter.survey().titleOf(page);
        return new ReviewView(
                presenter.frame("Review of " + title, stamp, true),
                page.slug(),
                title,
                page.url(),
                Presenter.webAddress(page.url()),
                page.template(),
                page.state() == PageSummary.State.STALE ? page.trouble() : null,
                result.warnings(),
                result.findings(),
                selectors,
                around,
                types(),
                List.of(
                        side("clean", "Clean", images.clean()),
                        side("annotated", "Annotated", images.annotated(result.components()))),
                result.components().stream().map(this::row).toList(),
                choices());
    }

    private List<ReviewView.TypeCount> types() {
        return result.components().stream()
                .flatMap(component -> Stream.concat(Stream.of(component.type()), InnerTypes.of(component).stream()))
                .collect(Collectors.groupingBy(type -> type, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(type -> new ReviewView.TypeCount(presenter.label(type.getKey()), type.getValue()))
                .toList();
    }

    private ReviewView.Side side(String id, String name, Optional<ShownPicture> picture) {
        List<ReviewView.Box> boxes = result.components().stream()
                .filter(component -> !component.chrome() && component.rect().hasArea())
                .map(component -> box(component, place(component.rect())))
                .toList();
        List<ReviewView.Sheet> sheets = new ArrayList<>(chrome(Component.HEADER));
        PageComponents.Size size = result.picture().width() > 0 ? result.picture() : null;
        picture.ifPresent(shown -> sheets.add(
                new ReviewView.Sheet(shown, name + " picture of the page", size, size == null ? List.of() : boxes)));
        sheets.addAll(chrome(Component.FOOTER));
        return new ReviewView.Side(id, name, sheets);
    }

    /** Header and footer are not in the page's pictures, so each has a sheet of its own. */
    private List<ReviewView.Sheet> chrome(String type) {
        return result.components().stream()
                .filter(component -> component.type().equals(type))
                .flatMap(component -> images.of(component).stream()
                        .map(shown ->
                                new ReviewView.Sheet(shown, "The " + type, null, List.of(box(component, "inset:0")))))
                .toList();
    }

    private ReviewView.Box box(Component component, String style) {
        return new ReviewView.Box(component.id(), presenter.label(Pair.of(component)), style);
    }

    private String place(Rect rect) {
        double width = result.picture().width() / 100.0;
        double height = result.picture().height() / 100.0;
        return String.format(
                Locale.ROOT,
                "left:%.3f%%;top:%.3f%%;width:%.3f%%;height:%.3f%%",
                rect.x() / width,
                rect.y() / height,
                rect.width() / width,
                rect.height() / height);
    }

    private ReviewView.Row row(Component component) {
        return new ReviewView.Row(
                component,
                presenter.label(Pair.of(component)),
                String.join(" ", InnerTypes.of(component)),
                selectors.byComponent().get(component.id()),
                Math.round(100 * component.confidence()),
                result.findings().stream().anyMatch(finding -> component.id().equals(finding.component())),
                images.anatomy(component).orElse(null),
                component.anatomy().stream().limit(MOST_PARTS).map(this::part).toList());
    }

    private ReviewView.PartRow part(Part part) {
        boolean item = part.type().equals(Part.ITEM);
        String text = item && part.item() != null
                ? part.item().toString()
                : PlainText.shortened(Fields.text(part.text()), PART_TEXT_LENGTH);
        return new ReviewView.PartRow(presenter.label(part.type()), text, !item && part.item() != null);
    }

    /** The taxonomy's types and variants, and those on this page that it lacks. */
    private List<ReviewView.Choice> choices() {
        Map<String, Set<String>> variants = new TreeMap<>();
        presenter
                .survey()
                .taxonomy()
                .types()
                .forEach((name, type) ->
                        variants.put(name, new LinkedHashSet<>(type.variants().keySet())));
        for (Component component : result.components()) {
            Set<String> known = variants.computeIfAbsent(component.type(), type -> new LinkedHashSet<>());
            Optional.ofNullable(component.variant()).ifPresent(known::add);
        }
        return variants.entrySet().stream()
                .map(type -> new ReviewView.Choice(type.getKey(), List.copyOf(type.getValue())))
                .toList();
    }
}
