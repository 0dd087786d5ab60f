package io.sitelift.internal.header.source;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.record.LivePage;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pictures of logos and icons as the page draws them, for those that have no file to copy. */
public final class CutOuts {
    /** How many times as large as on the page. */
    public static final int SCALE = 3;

    private final Map<Graphic, BufferedImage> pictures = new HashMap<>();

    /** Pictures those of the graphics that are on show now. {@code kept} is not hidden meanwhile. */
    public void take(LivePage live, Stream<@Nullable Graphic> candidates, List<LivePage.Drawn> kept) {
        List<Graphic> graphics = candidates
                .filter(Objects::nonNull)
                .filter(graphic ->
                        !graphic.drawn().isEmpty() && graphic.box().rounded().hasArea())
                .toList();
        if (graphics.isEmpty()) {
            return;
        }
        Rect area = graphics.stream()
                .map(graphic -> graphic.box().rounded())
                .reduce(Rect.NONE, Rect::union)
                .intersection(
                        new Rect(0, 0, live.window().width(), live.window().height() * 2));
        if (!area.hasArea()) {
            return;
        }
        List<LivePage.Drawn> parts = Stream.concat(
                        kept.stream(), graphics.stream().flatMap(graphic -> graphic.drawn().stream()))
                .toList();
        BufferedImage all = Pngs.read(live.cutOut(parts, area, SCALE));
        for (Graphic graphic : graphics) {
            Rect box = graphic.box().rounded();
            BufferedImage own =
                    new BufferedImage(box.width() * SCALE, box.height() * SCALE, BufferedImage.TYPE_INT_ARGB);
            own.createGraphics().drawImage(all, (area.x() - box.x()) * SCALE, (area.y() - box.y()) * SCALE, null);
            pictures.put(graphic, own);
        }
    }

    public Optional<BufferedImage> of(Graphic graphic) {
        return Optional.ofNullable(pictures.get(graphic));
    }
}
