package io.sitelift.internal.landing.shapes;

import io.sitelift.internal.page.Words;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A design as a header, bands and a footer. It has no links, so its chrome is told by place and by the size of its text. */
record Drawing(List<Cluster> header, List<Cluster> bands, List<Cluster> footer, int bodySize) {
    private static final int HEADER_PX = 140;
    private static final int FOOTER_PX = 800;
    private static final int ENTRY_LENGTH = 32;

    static Drawing of(List<Shape> shapes) {
        List<Shape> texts =
                shapes.stream().filter(shape -> shape.is(Shape.Form.TEXT)).toList();
        int body = texts.stream()
                .collect(Collectors.groupingBy(
                        Shape::size,
                        TreeMap::new,
                        Collectors.summingInt(text -> text.content().length())))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(16);
        List<Shape> menu = texts.stream()
                .filter(text ->
                        text.rect().bottom() <= HEADER_PX && isEntry(text) && text.size() <= Math.max(20, body * 1.3))
                .toList();
        boolean inRow = menu.stream()
                .anyMatch(one -> menu.stream()
                                .filter(other -> Math.abs(one.rect().centreY()
                                                - other.rect().centreY())
                                        <= 12)
                                .count()
                        >= 2);
        int end = inRow
                ? menu.stream().mapToInt(text -> text.rect().bottom()).max().orElse(0) + 50
                : 0;
        Map<Boolean, List<Shape>> atTop = shapes.stream()
                .collect(Collectors.partitioningBy(shape -> shape.rect().bottom() <= end));
        List<Cluster> bands = Cluster.of(atTop.getOrDefault(false, List.of()));
        // A frame around the whole body is no band.
        while (bands.size() == 1
                && !bands.get(0).parts().isEmpty()
                && bands.get(0).rect().height() > 1200) {
            bands = bands.get(0).parts();
        }
        int first = footerStart(bands, body);
        return new Drawing(
                Cluster.of(atTop.getOrDefault(true, List.of())),
                bands.subList(0, first),
                bands.subList(first, bands.size()),
                body);
    }

    static boolean isEntry(Shape text) {
        return text.content().length() <= ENTRY_LENGTH && !Words.isSmallPrint(text.content());
    }

    private static int footerStart(List<Cluster> bands, int body) {
        int first = bands.size();
        while (first > 1
                && isQuiet(bands.get(first - 1), body)
                && bands.get(bands.size() - 1).rect().bottom()
                                - bands.get(first - 1).rect().y()
                        <= FOOTER_PX) {
            first--;
            if (bands.get(first).texts().size() >= 4) {
                break;
            }
        }
        List<Shape> texts = bands.subList(first, bands.size()).stream()
                .flatMap(band -> band.texts().stream())
                .toList();
        return texts.size() >= 3 || texts.stream().anyMatch(text -> Words.isSmallPrint(text.content()))
                ? first
                : bands.size();
    }

    private static boolean isQuiet(Cluster band, int body) {
        List<Shape> texts = band.texts();
        boolean listed = texts.stream().filter(Drawing::isEntry).count() * 10 >= texts.size() * 7L
                && texts.stream().filter(text -> text.size() > body * 1.5).count() <= 1;
        return (listed || texts.stream().anyMatch(text -> Words.isSmallPrint(text.content())))
                && band.shapes().stream()
                        .noneMatch(shape ->
                                shape.is(Shape.Form.PICTURE) && shape.rect().height() > 130);
    }
}
