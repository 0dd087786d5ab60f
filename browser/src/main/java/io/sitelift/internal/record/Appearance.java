package io.sitelift.internal.record;

import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.World;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What is compared of two pages: where the words lie, and what is painted behind them.
 *
 * @param picture the whole page
 * @param bare the same without its text
 */
@SuppressWarnings("ArrayRecordComponent") // Pictures are large, and are never compared.
public record Appearance(Lettering lettering, byte[] picture, byte[] bare) {
    private static final String SCRIPT = Scripts.bundle(Appearance.class, "../visit/dom.js", "lettering.js");

    /** A page's text. {@code pageWidth} is more than the window's if the page scrolls sideways. */
    public record Lettering(List<Run> runs, int pageWidth) {}

    /** The words that share the lines of one box. */
    public record Run(String text, List<Word> words) {}

    /**
     * A word's box on the page, and its type.
     *
     * @param key the same for the same letters, in either case
     * @param ink a CSS colour
     */
    public record Word(
            int key, double x, double y, double width, double height, double size, boolean bold, String ink) {}

    /** Leaves the page's text invisible. {@code camera} takes a picture as {@code picture} was taken. */
    public static Appearance read(World world, byte[] picture, Supplier<byte[]> camera, UnaryOperator<String> censor) {
        Lettering read = lettering(world);
        List<Run> runs = read.runs().stream()
                .map(run -> new Run(censor.apply(run.text()), run.words()))
                .toList();
        world.run("hideLettering");
        return new Appearance(new Lettering(runs, read.pageWidth()), picture, camera.get());
    }

    /** Only the words, which leaves the page as it is. */
    public static Lettering lettering(World world) {
        world.add(SCRIPT);
        return world.call(Lettering.class, "readLettering");
    }
}
