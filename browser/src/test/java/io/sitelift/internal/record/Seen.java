package io.sitelift.internal.record;

import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.snapshot.SnapshotNode;
import io.sitelift.internal.visit.SiteVisitor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

/** A recording, opened for a test to look at. */
public record Seen(Recording recording, BufferedImage picture) {
    public static Seen at(SiteVisitor visitor, SiteConfig config, String url) {
        Recording recording = PageRecorder.record(visitor, config, url, (snapshot, settings) -> List.of());
        try {
            return new Seen(recording, ImageIO.read(new ByteArrayInputStream(recording.pagePng())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<SnapshotNode> nodes() {
        return recording.snapshot().nodes();
    }

    public List<SnapshotNode> having(String attribute) {
        return nodes().stream()
                .filter(node -> node.attributes().containsKey(attribute))
                .toList();
    }

    public String text() {
        return nodes().stream()
                .filter(node -> node.box() != null && node.text() != null)
                .map(SnapshotNode::text)
                .collect(Collectors.joining(" "));
    }

    public String textOf(SnapshotNode element) {
        return nodes().stream()
                .filter(node -> node.parent() >= 0 && nodes().get(node.parent()) == element)
                .map(node -> Fields.text(node.text()))
                .collect(Collectors.joining());
    }

    public List<String> warnings() {
        return recording.warnings().stream().map(Warning::code).toList();
    }

    public String colourAtCentre(SnapshotNode node) {
        Rect box = Objects.requireNonNull(node.box(), "not laid out: " + node);
        return "%06x".formatted(picture.getRGB(box.x() + box.width() / 2, box.y() + box.height() / 2) & 0xffffff);
    }

    /** Where the picture is first red, or tinted by a red veil. */
    public Optional<String> firstRed() {
        for (int y = 0; y < picture.getHeight(); y += 5) {
            for (int x = 0; x < picture.getWidth(); x += 5) {
                Color colour = new Color(picture.getRGB(x, y));
                if (colour.getRed() > colour.getGreen() + 60 && colour.getRed() > colour.getBlue() + 60) {
                    return Optional.of(x + "," + y);
                }
            }
        }
        return Optional.empty();
    }
}
