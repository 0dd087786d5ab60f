package io.sitelift.internal.site.look;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LookBookTest {
    private final StableNames names = new StableNames(Map.of());
    private final LookBook book = new LookBook(names);
    private final List<Look> approximated = new ArrayList<>();

    @Test
    void instancesThatDifferOnlyInTheirAmountOfTextShareALook() {
        assertThat(add(book, "a", box("#eee", 100, 1))).isSameAs(add(book, "b", box("#eee", 100, 3)));
    }

    @Test
    void anotherGroundIsAnotherLookWithAnotherName() {
        assertThat(add(book, "a", box("#eee", 100, 1)).name()).isEqualTo("team");
        assertThat(add(book, "b", box("#123", 100, 1)).name()).isEqualTo("team-2");
    }

    @Test
    void picturesOfEverNewSizesStopMakingLooksAndThatIsSaid() {
        IntStream.range(0, 30).forEach(page -> add(book, "page-" + page, box("#eee", 100 + 10 * page, 1)));

        assertThat(book.looks()).hasSize(4);
        assertThat(approximated).hasSize(26);
    }

    @Test
    void aLookKeepsItsNameWhenAnEarlierOneIsGone() {
        add(book, "a", box("#eee", 100, 1));
        add(book, "b", box("#123", 100, 1));

        assertThat(add(new LookBook(new StableNames(names.all())), "b", box("#123", 100, 1))
                        .name())
                .isEqualTo("team-2");
    }

    @Test
    void aDigestChangesWithTheStylesAlone() {
        String digest = add(book, "a", box("#eee", 100, 1)).digest();

        assertThat(add(book, "b", box("#eee", 100, 2)).digest()).isEqualTo(digest);
        assertThat(add(book, "c", box("#123", 100, 1)).digest()).isNotEqualTo(digest);
    }

    @Property(tries = 300, seed = "7")
    void anyTitleGivesATopicThatCanBeAClass(@ForAll String title) {
        assertThat(LookNames.topic(title)).matches("([a-z][a-z0-9]+(-[a-z][a-z0-9]+)?)?");
    }

    private Look add(LookBook to, String slug, Sketch sketch) {
        return to.add(
                "cards", sketch, new Look.Instance(slug, "card", slug, sketch.boxes()), "team", approximated::add);
    }

    private static Sketch box(String ground, int pictureWidth, int paragraphs) {
        List<Rect> boxes = Device.each(device -> Rect.NONE);
        Sketch box = Sketch.box(null, boxes, CssSet.BLOCK.with("background-color", ground));
        box.add(Sketch.slot(
                null, boxes, CssSet.BLOCK.with("width", pictureWidth + "px"), SlotKinds.PICTURE, List.of()));
        for (int i = 0; i < paragraphs; i++) {
            box.add(Sketch.slot(null, boxes, CssSet.BLOCK.with("color", "#333"), SlotKinds.TEXT, List.of()));
        }
        return box;
    }
}
