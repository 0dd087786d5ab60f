package io.sitelift.internal.header.design;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.CutOuts;
import io.sitelift.internal.header.source.Graphic;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.Menu;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.header.source.Paint;
import io.sitelift.internal.header.source.TextStyle;
import io.sitelift.internal.model.Rect;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Works out the look of what opens: the drop-downs, the phone's drawer, and the drawer's button. */
final class MenuValues {
    private static final int OPAQUE = 128;
    private static final int WIDEST_THUMBNAIL_PX = 120;

    private MenuValues() {}

    static void panels(Layout desktop, Values values) {
        // A search field's panel says little about the menus.
        desktop.groups()
                .sorted(Comparator.comparing(group -> group.role() != Role.SECTIONS))
                .flatMap(ItemGroup::items)
                .map(Item::menu)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(menu -> {
                    for (Screen screen : Screen.values()) {
                        panel(menu, desktop.mainRow().band().colour(), values.of(screen, Values.ROOT));
                    }
                });
        // A thumbnail keeps its size beside its words, where a promotion's picture fills its column.
        desktop.groups()
                .flatMap(ItemGroup::items)
                .flatMap(Item::entries)
                .map(MenuEntry::graphic)
                .filter(Objects::nonNull)
                .map(graphic -> graphic.box().width())
                .filter(width -> width > Graphic.LARGEST_ICON_PX && width < WIDEST_THUMBNAIL_PX)
                .findFirst()
                .ifPresent(width -> values.of(Screen.DESKTOP, Values.ROOT).set(Token.PANEL_PICTURE_WIDTH, width));
    }

    private static void panel(Menu menu, String rowColour, Values.Scope root) {
        TextStyle look = menu.look();
        Paint paint = menu.paint();
        String ground = groundOf(menu)
                .orElse(SurfaceColours.readable(look.color(), "#ffffff").equals(look.color()) ? "#ffffff" : rowColour);
        root.set(Token.PANEL_BACKGROUND, ground);
        root.set(Token.PANEL_COLOR, ink(look.color(), ground, groundOf(menu).isPresent()));
        root.set(Token.PANEL_FONT_FAMILY, FontStacks.css(look.family()));
        root.set(Token.PANEL_FONT_SIZE, within(look.size(), 12, 20));
        root.set(Token.PANEL_FONT_WEIGHT, String.valueOf(look.weight()));
        root.set(Token.PANEL_TEXT_TRANSFORM, look.transform());
        root.set(Token.PANEL_WIDTH, menu.width() == 0 ? 200 : Math.rint(within(menu.width(), 140, 300)));
        root.set(
                Token.PANEL_LINK_PADDING,
                Math.round(within((menu.lineHeight() - look.size() * 1.4) / 2, 4, 14)) + "px 16px");
        if (paint != null) {
            root.set(Token.PANEL_BORDER, GroupValues.border(paint));
            root.set(Token.PANEL_RADIUS, Math.min(24, paint.radius()));
            root.set(Token.PANEL_SHADOW, paint.shadow());
        }
    }

    static void drawer(Layout desktop, Layout phone, String url, Values values) {
        Optional<Menu> opened = phone.groups()
                .filter(group -> group.role() == Role.HAMBURGER)
                .flatMap(ItemGroup::items)
                .map(Item::menu)
                .filter(Objects::nonNull)
                .findFirst();
        Optional<TextStyle> look = opened.map(Menu::look)
                .or(() -> desktop.groups()
                        .filter(group -> group.role() == Role.SECTIONS)
                        .findFirst()
                        .map(group -> Typography.of(group, url).usual()));
        String ground = opened.flatMap(MenuValues::groundOf)
                .orElse(phone.rowOf(Role.HAMBURGER.id()).orElseThrow().band().colour());
        for (Screen screen : Screen.values()) {
            Values.Scope root = values.of(screen, Values.ROOT);
            root.set(Token.DRAWER_BACKGROUND, ground);
            root.set(
                    Token.DRAWER_COLOR,
                    ink(
                            look.map(TextStyle::color).orElse(ground),
                            ground,
                            opened.flatMap(MenuValues::groundOf).isPresent()));
            root.set(Token.DRAWER_FONT_SIZE, within(look.map(TextStyle::size).orElse(16.0), 14, 20));
            root.set(
                    Token.DRAWER_FONT_WEIGHT,
                    String.valueOf(look.map(TextStyle::weight).orElse(400)));
        }
        values.of(Screen.DESKTOP, ".nav-" + Role.SECTIONS.id())
                .get(Token.CURRENT_COLOR)
                .filter(colour -> SurfaceColours.accessible(colour, ground).equals(colour))
                .ifPresent(colour -> values.of(Screen.PHONE, Values.ROOT).set(Token.DRAWER_CURRENT_COLOR, colour));
        desktop.groups()
                .filter(group ->
                        group.role() == Role.BUTTON && phone.rowOf(group.name()).isEmpty())
                .forEach(group -> buttonInDrawer(group, url, ground, values.of(Screen.PHONE, group.selector())));
    }

    /** It keeps the desktop's look, with an outline and a colour of words that show on the drawer's ground. */
    private static void buttonInDrawer(ItemGroup group, String url, String ground, Values.Scope scope) {
        GroupValues.write(group, url, scope);
        String fill = scope.get(Token.BACKGROUND).orElse("");
        boolean solid = SurfaceColours.isSolid(fill);
        if (fill.contains("gradient")
                || (solid
                        && !SurfaceColours.alike(
                                Colour.of(fill).rgb(), Colour.of(ground).rgb()))) {
            return;
        }
        String words = SurfaceColours.accessible(scope.get(Token.COLOR).orElse(ground), ground);
        scope.set(Token.COLOR, words);
        scope.set(Token.BORDER, "1px solid " + words);
    }

    /** Three bars, of the size and the colour of whatever the source draws. */
    static void hamburger(ItemGroup group, Band band, CutOuts cutOuts, Values.Scope scope) {
        ItemBoxes shape = group.shapes().get(0);
        Box box = shape.box();
        Graphic graphic = shape.item().lead();
        Box bars = new Box(box.centreX() - 11, box.centreY() - 8, 22, 16);
        String colour = shape.item().runs().stream()
                .map(run -> run.look().color())
                .findFirst()
                .orElse(band.colour());
        BufferedImage art = graphic == null ? null : cutOuts.of(graphic).orElse(null);
        if (art != null) {
            int width = art.getWidth();
            int[] pixels = art.getRGB(0, 0, width, art.getHeight(), null, 0, width);
            int[] inked = IntStream.range(0, pixels.length)
                    .filter(i -> pixels[i] >>> 24 >= OPAQUE)
                    .toArray();
            Rect ink = Arrays.stream(inked)
                    .mapToObj(i -> new Rect(i % width, i / width, 1, 1))
                    .reduce(Rect.NONE, Rect::union);
            if (ink.hasArea()) {
                colour = Colour.of(SurfaceColours.prevailing(
                                Arrays.stream(inked).map(i -> pixels[i]).toArray()))
                        .hex();
                Box lead = Objects.requireNonNull(shape.lead());
                double scale = CutOuts.SCALE;
                double barsWidth = within(ink.width() / scale, 18, 40);
                double barsHeight = within(ink.height() / scale, 12, barsWidth * 0.8);
                bars = new Box(
                        lead.x() + (ink.centreX() / scale) - barsWidth / 2,
                        lead.y() + (ink.centreY() / scale) - barsHeight / 2,
                        barsWidth,
                        barsHeight);
            }
        }
        Paint paint = shape.item().paint();
        double border = paint == null ? 0 : paint.borderWidth();
        if (paint != null) {
            scope.set(Token.BACKGROUND, paint.background());
            scope.set(Token.BORDER, GroupValues.border(paint));
            scope.set(Token.RADIUS, paint.radius());
        }
        String ground =
                paint != null && SurfaceColours.isSolid(paint.background()) ? paint.background() : band.colour();
        scope.set(
                Token.COLOR,
                SurfaceColours.alike(Colour.of(colour).rgb(), Colour.of(ground).rgb())
                        ? SurfaceColours.readable(colour, ground)
                        : colour);
        scope.set(Token.IMAGE_WIDTH, Math.rint(bars.width()));
        scope.set(Token.IMAGE_HEIGHT, Math.rint(bars.height()));
        scope.set(Token.PADDING_START, Math.max(0, bars.x() - box.x() - border));
        scope.set(Token.PADDING_END, Math.max(0, box.right() - bars.right() - border));
        scope.set(Token.PADDING_TOP, Math.max(0, bars.y() - box.y() - border));
        scope.set(Token.PADDING_BOTTOM, Math.max(0, box.bottom() - bars.bottom() - border));
    }

    private static String ink(String colour, String ground, boolean pairedInSource) {
        return pairedInSource ? SurfaceColours.readable(colour, ground) : SurfaceColours.accessible(colour, ground);
    }

    private static Optional<String> groundOf(Menu menu) {
        return Optional.ofNullable(menu.paint()).map(Paint::background).filter(SurfaceColours::isSolid);
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
