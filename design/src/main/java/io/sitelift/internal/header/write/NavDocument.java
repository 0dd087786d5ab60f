package io.sitelift.internal.header.write;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.ItemBoxes;
import io.sitelift.internal.header.design.ItemGroup;
import io.sitelift.internal.header.design.Role;
import io.sitelift.internal.header.design.Row;
import io.sitelift.internal.header.design.Typography;
import io.sitelift.internal.header.source.Graphic;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.Menu;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Composes the nav document: a section for each group, with a list of its items. */
public final class NavDocument {
    private static final String NO_ROW = "none";

    private final Design design;
    private final Artwork artwork;

    private NavDocument(Design design, Artwork artwork) {
        this.design = design;
        this.artwork = artwork;
    }

    public static EdsDocument of(Design design, Artwork artwork) {
        return new NavDocument(design, artwork).compose();
    }

    /** An address as the document has it: the site's own pages by their path, so that they lead to the new site. */
    public static String address(String href, String page) {
        Url parts = Url.of(href);
        boolean own = parts.isWeb() && parts.siteAndPort().equals(Url.of(page).siteAndPort());
        // A path that starts with two slashes would name a host.
        return own ? href.replaceFirst("^[^/]*//[^/?#]*/*", "/") : href;
    }

    private EdsDocument compose() {
        List<Section> sections = new ArrayList<>();
        for (Row row : design.desktop().rows()) {
            row.groups()
                    .forEach(
                            group -> sections.add(section(group.name(), String.valueOf(row.number()), content(group))));
        }
        if (!design.extraLinks().isEmpty()) {
            sections.add(section("more", NO_ROW, list(design.extraLinks())));
        }
        if (!design.skipLinks().isEmpty()) {
            List<MenuEntry> onAnyPage = design.skipLinks().stream()
                    .map(link -> MenuEntry.link(
                            link.label(), "#" + Url.of(link.href()).fragment()))
                    .toList();
            sections.add(section("skip", NO_ROW, list(onAnyPage)));
        }
        String name = design.phone()
                .groups()
                .filter(group -> group.role() == Role.HAMBURGER)
                .flatMap(ItemGroup::items)
                .map(item -> item.text().isEmpty() ? item.name() : item.text())
                .filter(label -> label.length() > 2)
                .findFirst()
                .orElse("Menu");
        sections.add(section(Role.HAMBURGER.id(), NO_ROW, Flow.Paragraph.of(Span.text(name))));
        return new EdsDocument(sections);
    }

    private Section section(String name, String row, Flow content) {
        List<Setting> settings = new ArrayList<>(List.of(Setting.of("style", name), Setting.of("row", row)));
        design.phone()
                .rowOf(name)
                .ifPresent(phone -> settings.add(Setting.of("phone row", String.valueOf(phone.number()))));
        return new Section(List.of(content), settings);
    }

    private Flow content(ItemGroup group) {
        Typography typography = Typography.of(group, design.url());
        List<Flow.Bullet> bullets = new ArrayList<>();
        for (ItemBoxes shape : group.shapes()) {
            bullets.add(new Flow.Bullet(0, false, line(shape, group, typography)));
            Menu menu = shape.item().menu();
            if (menu != null) {
                addEntries(menu.entries(), 1, bullets);
            }
        }
        return bullets.size() == 1 ? new Flow.Paragraph(bullets.get(0).spans()) : new Flow.Bullets(bullets);
    }

    private List<Span> line(ItemBoxes shape, ItemGroup group, Typography typography) {
        Item item = shape.item();
        List<Span> spans = new ArrayList<>();
        Graphic lead = item.lead();
        if (lead != null) {
            artwork.spanOf(
                            lead,
                            group.role() == Role.BRAND ? "logo" : nameOf(lead, item),
                            item.runs().isEmpty() ? labelOf(item, group) : "")
                    .ifPresent(spans::add);
        }
        boolean several = item.runs().stream().map(Item.Run::href).distinct().count() > 1;
        Item.Run previous = null;
        for (Item.Run run : item.runs()) {
            boolean breaks =
                    previous != null && !previous.wraps() && !run.wraps() && ItemBoxes.startsLine(previous, run);
            if (previous != null && (breaks || spaced(previous, run))) {
                spans.add((breaks ? Span.BREAK : Span.text(" "))
                        .linkedTo(previous.href().equals(run.href()) ? target(run.href()) : null));
            }
            spans.add(Span.text(run.text().isEmpty() ? item.label() : run.text())
                    .withMarks(typography.marks(item, run))
                    .linkedTo(target(run.href())));
            previous = run;
        }
        if (item.runs().isEmpty()
                && spans.stream().noneMatch(span -> span.is(Span.Kind.PICTURE))
                && !labelOf(item, group).isEmpty()) {
            spans.add(Span.text(labelOf(item, group)));
        }
        Graphic trail = item.trail();
        if (trail != null && shape.trail() != null) {
            artwork.spanOf(trail, nameOf(trail, item), "").ifPresent(spans::add);
        }
        boolean onlyOpens = item.menu() != null && item.href().length() < 2;
        return several && lead == null
                ? spans
                : spans.stream()
                        .map(span -> span.linkedTo(onlyOpens ? null : target(item.href())))
                        .toList();
    }

    private static boolean spaced(Item.Run previous, Item.Run run) {
        return previous.wraps()
                || run.wraps()
                || Math.max(
                                run.box().x() - previous.box().right(),
                                previous.box().x() - run.box().right())
                        > 1.5;
    }

    private String labelOf(Item item, ItemGroup group) {
        String title = PlainText.shortened(design.source().desktop().view().title(), 60);
        return group.role() == Role.BRAND && item.name().isEmpty()
                ? (title.isEmpty() ? "Home" : title)
                : item.is(Item.Sign.CONTROL) ? item.label() : item.name();
    }

    private static String nameOf(Graphic graphic, Item item) {
        return graphic.name().isEmpty() ? item.label() : graphic.name();
    }

    private Flow list(List<MenuEntry> entries) {
        List<Flow.Bullet> bullets = new ArrayList<>();
        addEntries(entries, 0, bullets);
        return new Flow.Bullets(bullets);
    }

    private void addEntries(List<MenuEntry> entries, int depth, List<Flow.Bullet> bullets) {
        for (MenuEntry entry : entries) {
            String label = entry.label().isEmpty()
                    ? PlainText.shortened(address(entry.href(), design.url()), 60)
                    : entry.label();
            List<Span> spans = new ArrayList<>();
            Graphic graphic = entry.graphic();
            if (graphic != null) {
                artwork.spanOf(graphic, label.isEmpty() ? graphic.name() : label, label.isEmpty() ? graphic.name() : "")
                        .ifPresent(spans::add);
            }
            if (spans.isEmpty() && label.isEmpty()) {
                continue;
            }
            spans.add(Span.text(label).withMarks(entry.heading() && depth > 0 ? Set.of(Span.Mark.BOLD) : Set.of()));
            if (!entry.detail().isEmpty()) {
                spans.addAll(List.of(Span.BREAK, Span.text(entry.detail()).withMarks(Set.of(Span.Mark.ITALIC))));
            }
            String href = entry.href().equals("#") && !entry.children().isEmpty() ? null : target(entry.href());
            bullets.add(new Flow.Bullet(
                    depth,
                    false,
                    spans.stream().map(span -> span.linkedTo(href)).toList()));
            addEntries(entry.children(), depth + 1, bullets);
        }
    }

    private @Nullable String target(String href) {
        return href.isEmpty() ? null : address(href, design.url());
    }
}
