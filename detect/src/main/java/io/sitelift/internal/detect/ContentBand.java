package io.sitelift.internal.detect;

import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.Snapshot;
import java.util.List;

/** The band of the page's picture that the clean picture keeps. */
final class ContentBand {
    private static final int MARGIN_PX = 80;

    private ContentBand() {}

    static Rect of(List<Placed> placed, Snapshot snapshot) {
        Rect whole = new Rect(0, 0, snapshot.width(), snapshot.height());
        Rect content = placed.stream()
                .filter(piece -> !piece.chrome())
                .map(Placed::rect)
                .reduce(Rect.NONE, Rect::union);
        if (!content.hasArea()) {
            return whole;
        }
        int top = content.y() - MARGIN_PX;
        int bottom = content.bottom() + MARGIN_PX;
        for (Placed piece : placed) {
            if (piece.found().is(Component.HEADER) && piece.rect().y() <= content.y()) {
                top = Math.max(top, Math.min(piece.rect().bottom(), content.y()));
            } else if (piece.found().is(Component.FOOTER) && piece.rect().bottom() >= content.bottom()) {
                bottom = Math.min(bottom, Math.max(piece.rect().y(), content.bottom()));
            }
        }
        Rect band = Rect.between(0, top, snapshot.width(), bottom).intersection(whole);
        return band.hasArea() ? band : whole;
    }
}
