package io.sitelift.internal.header.polish;

import io.sitelift.internal.browser.World;
import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.header.write.NavDocument;
import io.sitelift.internal.url.Url;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What came of using the new header with a keyboard.
 *
 * @param opened for each screen that has one, a picture of its first menu when open
 * @param lostLinks the source's addresses that the new header does not have
 */
public record KeyboardTrial(List<String> faults, Map<Screen, BufferedImage> opened, int links, List<String> lostLinks) {
    private static final int MARGIN_PX = 16;

    record Flag(boolean value) {}

    record Disclosure(boolean announced, boolean shown, double bottom) {}

    record Hrefs(Set<String> values) {}

    public static KeyboardTrial of(Design design, Preview preview, String css) {
        List<String> faults = new ArrayList<>();
        Map<Screen, BufferedImage> opened = new EnumMap<>(Screen.class);
        for (Screen screen : Screen.values()) {
            preview.render(screen, css, 0);
            preview.within(() -> open(screen, preview, faults)).ifPresent(picture -> opened.put(screen, picture));
        }
        Set<String> present = preview.within(() -> preview.world().call(Hrefs.class, "addresses"))
                .values();
        List<String> wanted = Stream.concat(
                        design.source().desktop().view().links().stream().map(MenuEntry::href),
                        design.items().flatMap(Item::hrefs))
                // A search link has become a form.
                .filter(href -> href.length() > 1 && !href.matches(".*[?&][^=&]+="))
                .distinct()
                .toList();
        List<String> lost = wanted.stream()
                .filter(href -> !present.contains(NavDocument.address(href, design.url()))
                        && !present.contains("#" + Url.of(href).fragment()))
                .toList();
        return new KeyboardTrial(faults, opened, wanted.size(), lost);
    }

    private static Optional<BufferedImage> open(Screen screen, Preview preview, List<String> faults) {
        World world = preview.world();
        boolean found = screen == Screen.PHONE
                ? world.call(Flag.class, "focusButton", ".nav-hamburger ").value()
                : world.call(Flag.class, "focusButton", ".nav-sections ").value()
                        || world.call(Flag.class, "focusButton", ".nav-bar ").value();
        if (!found) {
            if (screen == Screen.PHONE) {
                faults.add(
                        "The menu button is not on show on a phone. Look for a rule in styles/styles.css that hides it.");
            }
            return Optional.empty();
        }
        preview.tab().press("Enter");
        Disclosure open = world.call(Disclosure.class, "disclosure");
        BufferedImage picture = preview.picture(screen, Math.min(screen.height(), (int) open.bottom() + MARGIN_PX));
        preview.tab().press("Escape");
        Disclosure closed = world.call(Disclosure.class, "disclosure");
        if (!open.announced() || !open.shown() || closed.announced() || closed.shown()) {
            faults.add(
                    "On a " + screen.id()
                            + ", Enter and Escape did not open and close the menu. Look for a script or a rule of the repository that interferes.");
        }
        return Optional.of(picture);
    }
}
