package io.sitelift.internal.detect.type;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.model.Rect;
import java.util.regex.Pattern;

/** What the heading above a group announces. */
final class HeadingClues {
    private static final int REACH_PX = 260;
    private static final int LONGEST = 80;
    private static final Known KNOWN = Json.resource(HeadingClues.class, "headings.json", Known.class);

    private HeadingClues() {}

    static boolean announceQuotations(Candidate candidate) {
        return above(candidate, KNOWN.testimonial());
    }

    static boolean announceLogos(Candidate candidate) {
        return above(candidate, KNOWN.logos());
    }

    private static boolean above(Candidate candidate, Pattern words) {
        Rect group = candidate.block().rect();
        return candidate.stage().headings().stream()
                .filter(heading -> heading.rect().bottom() <= group.y() + 4
                        && group.y() - heading.rect().bottom() <= REACH_PX)
                .filter(heading -> heading.rect().x() < group.right()
                        && group.x() < heading.rect().right())
                .anyMatch(heading -> heading.length() <= LONGEST
                        && words.matcher(heading.text()).find());
    }

    private record Known(Pattern testimonial, Pattern logos) {}
}
