package io.sitelift.internal.site.compare;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.record.Appearance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A page as a visitor sees it: the words that show in its picture, and the ground behind them. */
record SeenPage(List<Run> runs, Ground ground, Bitmap picture, int pageWidth) {
    /** How much a word must change the mean colour of its box. One that is clipped or covered changes nothing. */
    private static final int LEAST_CHANGE = 2;

    record Run(String text, List<Word> words) {
        /** Long runs weigh more, but a paragraph does not drown its heading. */
        double weight() {
            return Math.sqrt(words.size());
        }

        Word first() {
            return words.get(0);
        }

        Rect box() {
            return words.stream().map(Word::box).reduce(Rect.NONE, Rect::union);
        }
    }

    /** {@code ink} is the colour that it has over its {@code ground}. */
    record Word(Appearance.Word type, Rect box, int ink, int ground) {
        int key() {
            return type.key();
        }
    }

    static SeenPage of(Appearance appearance) throws IOException {
        Bitmap picture = Bitmap.decode(appearance.picture(), Bitmap.WHOLE);
        Bitmap bare = Bitmap.decode(appearance.bare(), Bitmap.WHOLE);
        List<Run> runs = new ArrayList<>();
        for (Appearance.Run run : appearance.lettering().runs()) {
            List<Word> shown = new ArrayList<>();
            for (Appearance.Word word : run.words()) {
                Rect box = new Rect(whole(word.x()), whole(word.y()), whole(word.width()), whole(word.height()));
                int ground = Ground.mean(bare, box);
                if (Colour.distance(Ground.mean(picture, box), ground) >= LEAST_CHANGE) {
                    shown.add(new Word(word, box, over(ground, word.ink()), ground));
                }
            }
            if (!shown.isEmpty()) {
                runs.add(new Run(PlainText.line(run.text()), shown));
            }
        }
        return new SeenPage(
                runs, new Ground(bare), picture, appearance.lettering().pageWidth());
    }

    private static int over(int ground, String css) {
        Colour ink = Colour.parse(css).orElse(Colour.of(0));
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            double channel = (ink.rgb() >> shift & 255) * ink.alpha() + (ground >> shift & 255) * (1 - ink.alpha());
            mixed |= whole(channel) << shift;
        }
        return mixed;
    }

    private static int whole(double number) {
        return (int) Math.round(number);
    }
}
