package io.sitelift.internal.loss;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TallyTest {
    private static final ContentUnit.Cause UNPLACED = new ContentUnit.Cause(Reason.UNPLACED, "", 0);

    @Test
    void aLostParagraphIsNotPiecedTogetherFromOthers() {
        Tally tally =
                tally(List.of("the red door", "the red boat", "a green door"), List.of("the red boat", "a green door"));

        assertThat(tally.losses()).extracting(Loss::text).containsExactly("the red door");
    }

    @Test
    void wordsInSeveralElementsCountWhereTheDocumentJoinsThem() {
        assertThat(tally(List.of("H", "i", "19", "99"), List.of("Hi 1999")).losses())
                .isEmpty();
    }

    @Test
    void asManyWordsAreLostAsWereLeftOut() {
        Random random = new Random(7);
        for (int round = 0; round < 300; round++) {
            List<String> page = random.ints(12, 0, 6)
                    .mapToObj(n -> ("word" + n + " ").repeat(n + 1))
                    .toList();
            List<String> document = new ArrayList<>(
                    page.stream().filter(run -> random.nextBoolean()).toList());
            Collections.shuffle(document, random);

            Tally tally = tally(page, document);

            assertThat(tally.kept(ContentUnit.Kind.WORDS)).isEqualTo(WordStock.count(String.join(" ", document)));
            assertThat(tally.total(ContentUnit.Kind.WORDS)).isEqualTo(WordStock.count(String.join(" ", page)));
        }
    }

    @Test
    void aSectionsBackgroundCountsOnlyWhereCodeShowsIt() {
        List<ContentUnit> page =
                List.of(new ContentUnit(ContentUnit.Kind.PICTURE, "sky.png", "sky.png", true, UNPLACED));
        Section section = new Section(List.of(), List.of(new Setting("background", Span.picture("sky.png", ""))));

        for (boolean shows : List.of(true, false)) {
            Arrival arrival = new Arrival(
                    List.of(new EdsDocument(List.of(section))), List.of(), List.of(), source -> true, shows);

            assertThat(Tally.of(page, arrival).kept(ContentUnit.Kind.PICTURE)).isEqualTo(shows ? 1 : 0);
        }
    }

    private static Tally tally(List<String> page, List<String> document) {
        Section section = new Section(document.stream()
                .<Flow>map(text -> Flow.Paragraph.of(Span.text(text)))
                .toList());
        return Tally.of(
                page.stream()
                        .map(text -> new ContentUnit(ContentUnit.Kind.WORDS, text, "", true, UNPLACED))
                        .toList(),
                new Arrival(List.of(new EdsDocument(List.of(section))), List.of(), List.of(), source -> true, false));
    }
}
