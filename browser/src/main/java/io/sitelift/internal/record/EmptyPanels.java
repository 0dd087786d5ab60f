package io.sitelift.internal.record;

import io.sitelift.internal.visit.OpenPage;
import io.sitelift.internal.visit.WarningCode;

/** Gets the content of tabs and accordions that are empty until they are clicked into the page, hidden as closed panels are. */
final class EmptyPanels {
    private static final int MOST = 40;

    private EmptyPanels() {}

    record Found(int count) {}

    static void fill(OpenPage page) {
        int count = page.world().call(Found.class, "findEmptyPanels").count();
        if (count == 0) {
            return;
        }
        int opened = 0;
        for (; opened < Math.min(count, MOST) && page.hasTime(); opened++) {
            page.world().run("openPanel", opened);
            page.settle();
            page.world().run("closePanel", opened);
            page.settle();
        }
        page.world().run("keepPanels");
        if (opened < count) {
            page.warn(
                    WarningCode.EMPTY_PANELS,
                    "Of " + count + " panels that are empty until they are clicked, " + (count - opened)
                            + " were not opened, so their content is not in the record. Add it to the imported page by hand.");
        }
    }
}
