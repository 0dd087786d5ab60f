package io.sitelift.internal.header.design;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.CutOuts;
import io.sitelift.internal.header.source.HeaderAtWidth;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.OverlayRecipe;
import io.sitelift.internal.header.source.SourceHeader;
import io.sitelift.internal.header.source.TextStyle;
import io.sitelift.internal.header.source.View;
import io.sitelift.internal.model.Rect;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules that are judged from measurements alone. */
class DesignTest {
    private static final String HOME = "https://example.com/";
    private static final TextStyle LOOK = new TextStyle("Arial", 16, 400, false, "#003399", 0, "none", false);

    private final BufferedImage picture = new BufferedImage(1440, 60, BufferedImage.TYPE_INT_RGB);

    @Test
    void wordsOnAPatchOfTheirOwnKeepIt() {
        paint(0x003399, 0, 1440);
        paint(0xeeeeee, 990, 300);
        Values.Scope menu = design(link("a", 1000), link("b", 1100), link("c", 1200))
                .values()
                .of(Screen.DESKTOP, ".nav-sections");
        assertThat(menu.get(Token.GROUP_BACKGROUND)).contains("#eeeeee");
        assertThat(menu.get(Token.GROUP_OVERLAY)).isEmpty();
    }

    @Test
    void aPatchThatStandsInForAPhotographGoesWhereThePageShowsThrough() {
        paint(0x003399, 0, 1440);
        IntStream.range(990, 1290).forEach(x -> paint(0xc0c0c0 + x % 60 * 0x010101, x, 1));
        Values.Scope menu = design(link("a", 1000), link("b", 1100), link("c", 1200))
                .values()
                .of(Screen.DESKTOP, ".nav-sections");
        assertThat(menu.get(Token.GROUP_BACKGROUND)).isPresent();
        assertThat(menu.get(Token.GROUP_OVERLAY)).contains("none");
    }

    @Test
    void theSectionThatAPageLiesInGivesItsColourToNoOtherLink() {
        TextStyle red = new TextStyle("Arial", 16, 400, false, "#cc0000", 0, "none", false);
        Values.Scope menu = design(link("a", 100, red, Set.of(Item.Sign.CONTROL, Item.Sign.CURRENT)), link("b", 200))
                .values()
                .of(Screen.DESKTOP, ".nav-sections");
        assertThat(menu.get(Token.CURRENT_COLOR)).contains("#cc0000");
        assertThat(menu.get(Token.COLOR)).contains("#003399");
        assertThat(menu.get(Token.ACCENT_COLOR)).isEmpty();
    }

    @Test
    void aDrawerThatTheSourceDoesNotShowGetsEnoughContrast() {
        paint(0x8888aa, 0, 1440);
        Values.Scope root = design(link("a", 100), link("b", 200)).values().of(Screen.PHONE, Values.ROOT);
        assertThat(root.get(Token.DRAWER_BACKGROUND)).contains("#8888aa");
        assertThat(root.get(Token.DRAWER_COLOR)).contains("#111111");
    }

    @Test
    void anOddGapEndsTheMenu() {
        Design design = design(link("a", 100), link("b", 200), link("c", 300), link("d", 400), link("e", 540));
        assertThat(design.desktop()
                        .groups()
                        .map(group -> group.name() + " " + group.shapes().size()))
                .containsExactly("sections 4", "links 1");
    }

    @Test
    void aCentredMenuStretchesOnBothSides() {
        Values.Scope menu =
                design(link("a", 580), link("b", 680), link("c", 780)).values().of(Screen.DESKTOP, ".nav-sections");
        assertThat(List.of(menu.get(Token.SPACE_BEFORE), menu.get(Token.SPACE_AFTER)))
                .containsOnly(Optional.of("auto"));
    }

    @Test
    void aLogoBesideTwoLinesDoesNotMakeThemOne() {
        List<ItemBoxes> shapes = Stream.of(new Box(0, 0, 100, 60), new Box(200, 2, 80, 18), new Box(200, 34, 80, 18))
                .map(box -> new ItemBoxes(link("a", 0), box, box, null, null))
                .toList();
        assertThat(ItemLine.of(shapes)).hasSize(2);
    }

    private void paint(int colour, int x, int width) {
        Graphics2D brush = picture.createGraphics();
        brush.setColor(new Color(colour));
        brush.fillRect(x, 0, width, picture.getHeight());
    }

    private static Item link(String name, double x) {
        return link(name, x, LOOK, Set.of(Item.Sign.CONTROL));
    }

    private static Item link(String name, double x, TextStyle look, Set<Item.Sign> signs) {
        Box box = new Box(x, 20, 80, 18);
        return new Item(
                (int) x,
                0,
                box,
                List.of(new Item.Run(name, HOME + name, look, box, false)),
                null,
                null,
                HOME + name,
                name,
                null,
                "",
                null,
                signs,
                null);
    }

    private Design design(Item... items) {
        View view = new View(
                HOME,
                "",
                false,
                false,
                new Rect(0, 0, 1440, 60),
                List.of(items),
                List.of(),
                List.of(),
                List.of(),
                false);
        return Design.of(
                new SourceHeader(
                        "header",
                        new HeaderAtWidth(view, picture, Set.of()),
                        null,
                        new SourceHeader.Behaviour(true, Map.of(), null, 0),
                        new CutOuts(),
                        List.of(),
                        new OverlayRecipe(List.of(), "hide"),
                        List.of()),
                false);
    }
}
