package io.sitelift.internal.landing.read;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.landing.picture.PagePicture;
import io.sitelift.internal.landing.picture.PictureShapes;
import io.sitelift.internal.landing.plan.SectionStyle;
import io.sitelift.internal.landing.sections.DetectedPage;
import io.sitelift.internal.landing.sections.Sections;
import io.sitelift.internal.landing.sections.Shown;
import io.sitelift.internal.landing.shapes.Shape;
import io.sitelift.internal.landing.shapes.ShapeSnapshot;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.landing.spec.WordCount;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What Figma designs and pictures share: both are shapes, which the detectors read as a page. */
final class Drawings {
    private Drawings() {}

    static DetectedPage detect(List<Shape> shapes, int width, int height, int ground) {
        return new DetectedPage(
                ShapeSnapshot.of(shapes, width, height, ground),
                new DetectionSettings(SiteConfig.defaults(), Taxonomy.starter(), CmsProfiles.none()));
    }

    static Reading picture(byte[] bytes, String name, String source, Context context) {
        PagePicture canvas = PagePicture.read(bytes, source);
        PictureShapes found = PictureShapes.of(canvas, context.notes(), context.notices());
        DetectedPage page = detect(found.shapes(), canvas.width(), canvas.height(), found.ground());
        PageSpec spec = new Sections(page, context.theme(), true, context.notes()).spec(name.isEmpty() ? source : name);
        tellPalette(found.shapes(), context);
        Cutouts cutouts = new Cutouts(page, canvas.width(), Optional.of(bytes));
        return new Reading(
                spec, name, Shown.UNKNOWN, cutouts::of, phone -> phone ? Optional.empty() : Optional.of(bytes));
    }

    /** Tells which of the design's main colours the theme does not have. */
    static void tellPalette(List<Shape> shapes, Context context) {
        List<Integer> main = shapes.stream()
                .filter(shape -> shape.colour() >= 0)
                .sorted(Comparator.comparingLong(shape -> -shape.rect().area()))
                .map(Shape::colour)
                .distinct()
                .limit(8)
                .toList();
        List<String> changed = new ArrayList<>();
        for (int colour : main) {
            String hex = Colour.of(colour).hex();
            if (!context.theme().colours().containsValue(hex)) {
                context.theme().nearest(colour).ifPresent(name -> changed.add(hex + " to " + name));
            }
        }
        if (!changed.isEmpty()) {
            context.notes()
                    .warn("The design's colours map to the nearest of the theme's: " + String.join(", ", changed)
                            + ".");
        }
    }

    /** Sets, on each section, how the phone's design shows the section with the same words. */
    static void applyPhone(Sections desktop, Sections phone, List<String> phoneTexts) {
        for (Sections.Made made : desktop.made()) {
            ObjectNode fields = made.section().fields();
            List<String> wording = made.section().wording();
            if (made.from().chrome() || wording.isEmpty()) {
                continue;
            }
            if (WordCount.share(wording, phoneTexts) < 0.2) {
                fields.put("hideOnPhone", true);
                continue;
            }
            phone.made().stream()
                    .max(Comparator.comparingDouble(
                            other -> WordCount.share(wording, other.section().wording())))
                    .ifPresent(other -> {
                        if (other.across() > 1 && SectionStyle.fitsGrid(other.across())) {
                            fields.put("phoneColumns", other.across());
                        }
                        Optional.ofNullable(other.section().fields().get("headingSize"))
                                .ifPresent(size -> fields.set("phoneHeadingSize", size));
                    });
        }
    }
}
