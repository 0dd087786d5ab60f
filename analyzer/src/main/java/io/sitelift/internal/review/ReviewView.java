package io.sitelift.internal.review;

import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Finding;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.ShownPicture;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What review.html shows.
 *
 * @param href the page's address, if it is safe to follow
 * @param stale why the result is out of date
 * @param choices the types that a correction may give
 */
record ReviewView(
        Frame frame,
        String slug,
        String title,
        String url,
        @Nullable String href,
        @Nullable String template,
        @Nullable PageError stale,
        List<Warning> warnings,
        List<Finding> findings,
        SiteSelectors.OnPage selectors,
        Tour.Around around,
        List<TypeCount> types,
        List<Side> sides,
        List<Row> components,
        List<Choice> choices) {
    record TypeCount(Label label, long count) {}

    /** The clean or the annotated column: header, main content and footer. */
    record Side(String id, String name, List<Sheet> sheets) {}

    record Sheet(ShownPicture shown, String alt, PageComponents.@Nullable Size size, List<Box> boxes) {}

    /** A component's place on a sheet, as CSS. */
    record Box(String id, Label label, String style) {}

    /**
     * A component in the list, with its confidence in percent.
     *
     * @param holds the types inside it, by which the filter finds it too
     * @param everywhere what a rule for every page would pick; null if no selector is safe there
     */
    record Row(
            Component component,
            Label label,
            String holds,
            SiteSelectors.@Nullable SiteWide everywhere,
            long confidence,
            boolean doubtful,
            @Nullable ShownPicture anatomyPicture,
            List<PartRow> parts) {}

    record PartRow(Label label, String text, boolean nested) {}

    record Choice(String name, List<String> variants) {}
}
