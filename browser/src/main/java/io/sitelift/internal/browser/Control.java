package io.sitelift.internal.browser;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A field or a button, in whichever frame it was found. */
public final class Control {
    private static final int ACTION_TIMEOUT_MS = 5000;
    private static final String ANCESTORS = "xpath=ancestor::*";

    private final Frame frame;
    private final Locator element;

    private Control(Frame frame, Locator element) {
        this.frame = frame;
        this.element = element;
    }

    static Optional<Control> find(Page page, String selector) {
        for (Frame frame : List.copyOf(page.frames())) {
            // A frame without an address has no document yet, and a question to it would wait for one.
            if (frame.isDetached() || frame.url().isEmpty()) {
                continue;
            }
            Locator visible = frame.locator(selector).filter(new Locator.FilterOptions().setVisible(true));
            try {
                if (BrowserException.translating(visible::count) > 0) {
                    return Optional.of(new Control(frame, visible.first()));
                }
            } catch (BrowserException e) {
                if (e.kind() != BrowserException.Kind.NAVIGATED && !frame.isDetached()) {
                    throw e;
                }
            }
        }
        return Optional.empty();
    }

    /** The address of the document that holds it. */
    public String documentUrl() {
        Frame holder = frame;
        while (holder.url().startsWith("about:") && holder.parentFrame() != null) {
            holder = holder.parentFrame();
        }
        return holder.url();
    }

    public boolean isFramed() {
        return frame.parentFrame() != null;
    }

    /** The first visible match in the same form, or else in the same frame. */
    public Optional<Control> beside(String selector) {
        return Stream.of(element.locator("xpath=ancestor::form").locator(selector), frame.locator(selector))
                .map(matches -> matches.filter(new Locator.FilterOptions().setVisible(true)))
                .filter(Control::exists)
                .findFirst()
                .map(visible -> new Control(frame, visible.first()));
    }

    /**
     * The visible field that comes before this one in its form: the nearest, unless a preferred one shares a box with
     * both. A form may span the page, and then has fields of other purposes further away.
     */
    public Optional<Control> fieldBefore(String selector, String preferred) {
        Locator form = element.locator("xpath=ancestor::form");
        Locator earlier = (exists(form) ? form.locator(selector) : frame.locator(selector))
                .and(element.locator("xpath=preceding::input"))
                .filter(new Locator.FilterOptions().setVisible(true));
        Locator box = earlier.last()
                .locator(ANCESTORS)
                .and(element.locator(ANCESTORS))
                .last();
        return Stream.of(box.locator(preferred).and(earlier), earlier)
                .filter(Control::exists)
                .findFirst()
                .map(fields -> new Control(frame, fields.last()));
    }

    public void fill(String text) {
        BrowserException.attempt(() -> element.fill(text, new Locator.FillOptions().setTimeout(ACTION_TIMEOUT_MS)));
    }

    /** Clicks it even while a banner lies over it. */
    public void click() {
        BrowserException.attempt(() ->
                element.dispatchEvent("click", null, new Locator.DispatchEventOptions().setTimeout(ACTION_TIMEOUT_MS)));
    }

    public void pressEnter() {
        BrowserException.attempt(
                () -> element.press("Enter", new Locator.PressOptions().setTimeout(ACTION_TIMEOUT_MS)));
    }

    private static boolean exists(Locator matches) {
        return BrowserException.translating(matches::count) > 0;
    }
}
