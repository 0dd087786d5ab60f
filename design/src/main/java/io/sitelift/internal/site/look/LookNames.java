package io.sitelift.internal.site.look;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.Css;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Proposes names by which an editor knows a look again: its ground, and the words that first stood over it. */
public final class LookNames {
    private static final int LONGEST_TOPIC = 20;
    private static final List<String> IN_A_LINE = List.of("stacked", "two-up", "three-up", "four-up", "five-up", "row");
    private static final Set<String> FILLERS = Set.of(
            "a", "an", "the", "and", "of", "to", "for", "in", "on", "is", "are", "with", "we", "our", "your", "you",
            "it", "at", "by", "from", "that", "this", "der", "die", "das", "und", "de", "la", "le", "les", "el", "il",
            "di", "e", "y", "et");

    private LookNames() {}

    /** Up to two telling words of a title; empty if it has none in Latin letters. */
    public static String topic(String title) {
        List<String> words = new ArrayList<>();
        for (String word : EdsNames.segment(title, "").split("-")) {
            boolean telling = word.matches("[a-z][a-z0-9]+") && !FILLERS.contains(word);
            if (telling && words.size() < 2 && String.join("-", words).length() + word.length() < LONGEST_TOPIC) {
                words.add(word);
            }
        }
        return String.join("-", words);
    }

    /** How it is laid out on a desktop, for a look without a telling title; may be empty. */
    public static String shapeOf(Sketch root) {
        Optional<Sketch> rows =
                root.all().stream().filter(one -> one.duty() == Duty.ITEMS).findFirst();
        if (rows.isPresent()) {
            Rect first = rows.get().children().get(0).rect();
            int across = (int) rows.get().children().stream()
                    .filter(item -> item.rect().y() < first.centreY())
                    .count();
            return IN_A_LINE.get(Math.max(1, Math.min(across, IN_A_LINE.size())) - 1);
        }
        Optional<Sketch> words = root.slots().stream()
                .filter(slot -> slot.kind().equals(SlotKinds.TEXT) || SlotKinds.isHeading(slot.kind()))
                .findFirst();
        Optional<Rect> picture = root.slots().stream()
                .filter(slot -> slot.kind().equals(SlotKinds.PICTURE))
                .map(Sketch::rect)
                .filter(Rect::hasArea)
                .findFirst();
        if (words.isPresent()
                && picture.isPresent()
                && picture.get().right() <= words.get().rect().x()) {
            return "picture-left";
        }
        if (words.isPresent()
                && picture.isPresent()
                && picture.get().x() >= words.get().rect().right()) {
            return "picture-right";
        }
        return words.filter(slot -> slot.own().desktop().is("text-align", "center"))
                        .isPresent()
                ? "centred"
                : "";
    }

    /** The ground in front keeps a section's name apart from those of blocks. */
    public static String ofSection(Sketch section, String topic) {
        return ground(section) + (topic.isEmpty() ? "" : "-" + topic);
    }

    private static String ground(Sketch section) {
        String ground = "plain";
        for (Sketch box : section.all()) {
            Css css = box.own().desktop();
            if (box.is(Sketch.Type.BOX)
                    && box.isFilled()
                    && box.rect().area() * 2 > section.rect().area()) {
                Optional<Colour> colour = Colour.parse(css.get("background-color"))
                        .filter(found -> found.alpha() > 0.5 && found.rgb() != 0xffffff);
                ground = colour.map(found -> found.brightness() < 130 ? "dark" : "tinted")
                        .orElse(ground);
                if (css.has("background-image")) {
                    return css.get("background-image").matches(".*(url|var)\\(.*") ? "photo" : "gradient";
                }
            }
        }
        return ground;
    }
}
