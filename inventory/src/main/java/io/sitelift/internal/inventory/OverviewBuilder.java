package io.sitelift.internal.inventory;

import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.Scope;
import io.sitelift.internal.survey.Discovered;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the overview's charts, templates and matrix. */
final class OverviewBuilder {
    /** The same number as STEP in lists.js. */
    private static final int FIRST_ROWS = 200;

    private static final int MOST_SLICES = 10;
    private static final int MOST_TEMPLATES = 60;
    private static final int MOST_LISTED = 200;
    private static final int LONGEST_SEQUENCE = 14;
    private static final String OTHERS_COLOUR = "#b7c0cc";

    private final Presenter presenter;
    private final Survey survey;
    private final Map<String, List<PageSummary>> templates;
    private final Map<String, Label> labels;
    private final List<TypeUsage> types;

    /** The types of the matrix: those of the chart, then those that occur only inside others. */
    private final List<String> columns;

    OverviewBuilder(Presenter presenter) {
        this.presenter = presenter;
        survey = presenter.survey();
        templates = survey.templates();
        labels = presenter.templates();
        types = TypeUsage.of(survey);
        columns = Stream.concat(
                        types.stream().map(TypeUsage::type),
                        survey.pages().stream().flatMap(page -> page.inner().stream()))
                .distinct()
                .toList();
    }

    OverviewView build(Frame frame) {
        List<OverviewView.Row> rows = rows();
        int first = Math.min(FIRST_ROWS, rows.size());
        List<Discovered.Asset> assets =
                survey.discovered().map(Discovered::assets).orElse(List.of());
        List<String> strays = survey.discovered().map(Discovered::strays).orElse(List.of());
        Optional<Discovered> sampled = survey.sampling().flatMap(share -> survey.discovered());
        return new OverviewView(
                frame,
                Scope.of(presenter),
                survey.instances(),
                presenter.loading(),
                types.stream().map(this::bar).toList(),
                slices(),
                templates.entrySet().stream()
                        .limit(MOST_TEMPLATES)
                        .map(group -> template(group.getKey(), group.getValue()))
                        .toList(),
                List.copyOf(labels.values()),
                new SiteTree(presenter, labels).root(),
                columns(rows),
                pairLabels(),
                rows.subList(0, first),
                rows.subList(first, rows.size()),
                sampled.stream()
                        .flatMap(found -> found.patterns().stream())
                        .limit(MOST_LISTED)
                        .toList(),
                survey.mayHaveMorePages(),
                strays.size(),
                strays.stream().limit(MOST_LISTED).map(PageSummary::pathOf).toList(),
                assets.size(),
                assets.stream().limit(MOST_LISTED).map(OverviewBuilder::asset).toList(),
                survey.discovered().stream()
                        .flatMap(found -> found.skipped().stream())
                        .filter(Discovered.Skipped::broken)
                        .toList());
    }

    private OverviewView.Bar bar(TypeUsage type) {
        String href = presenter.href(survey.project().inventoryReport()) + "#type-" + Slugs.fileName(type.type());
        return new OverviewView.Bar(presenter.label(type.type()), href, type.instances(), type.pages());
    }

    private List<OverviewView.Column> columns(List<OverviewView.Row> rows) {
        List<OverviewView.Column> all = new ArrayList<>();
        for (String type : columns) {
            int index = all.size();
            long pages = rows.stream()
                    .filter(row -> !row.cells().get(index).isEmpty())
                    .count();
            all.add(new OverviewView.Column(presenter.label(type), pages));
        }
        return all;
    }

    private List<OverviewView.Slice> slices() {
        int total = templates.values().stream().mapToInt(List::size).sum();
        List<OverviewView.Slice> slices = new ArrayList<>();
        int before = 0;
        for (Map.Entry<String, List<PageSummary>> group : templates.entrySet()) {
            int left = templates.size() - slices.size();
            boolean others = slices.size() == MOST_SLICES && left > 1;
            int pages = others ? total - before : group.getValue().size();
            Label label = others ? new Label(left + " others", null, OTHERS_COLOUR, "") : label(group.getKey());
            slices.add(new OverviewView.Slice(label, pages, hundredths(before, total), hundredths(pages, total)));
            before += pages;
            if (others) {
                break;
            }
        }
        return slices;
    }

    private static double hundredths(int part, int whole) {
        return Math.round(10_000.0 * part / whole) / 100.0;
    }

    private OverviewView.Template template(String name, List<PageSummary> pages) {
        PageSummary typical = PageSummary.typicalOf(pages);
        return new OverviewView.Template(
                label(name),
                presenter.thumbnail(typical),
                typical.outline().stream()
                        .limit(LONGEST_SEQUENCE)
                        .map(presenter::label)
                        .toList(),
                presenter.links(pages.stream().map(PageSummary::slug).toList(), label(name)));
    }

    private List<OverviewView.Row> rows() {
        List<OverviewView.Row> rows = new ArrayList<>();
        templates.forEach((name, pages) -> {
            for (int i = 0; i < pages.size(); i++) {
                rows.add(row(pages.get(i), label(name), i == 0));
            }
        });
        return rows;
    }

    private OverviewView.Row row(PageSummary page, Label template, boolean first) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        page.sequence().forEach(pair -> counts.merge(pair.type(), 1, Integer::sum));
        page.inner().forEach(type -> counts.putIfAbsent(type, 0));
        String keys = Stream.concat(
                        page.sequence().stream(), counts.keySet().stream().map(type -> new Pair(type, null)))
                .distinct()
                .map(pair -> presenter.label(pair).key())
                .collect(Collectors.joining(" "));
        return new OverviewView.Row(
                first ? template : null,
                presenter.link(page),
                page.state() == PageSummary.State.STALE,
                template.key() + " " + keys,
                template.name() + " " + String.join(" ", counts.keySet()),
                columns.stream()
                        .map(type -> cell(counts.getOrDefault(type, 0), Collections.frequency(page.inner(), type)))
                        .toList());
    }

    private static String cell(int outermost, int inner) {
        return (outermost == 0 ? "" : String.valueOf(outermost)) + (inner == 0 ? "" : "(" + inner + ")");
    }

    private static OverviewView.Asset asset(Discovered.Asset asset) {
        return new OverviewView.Asset(
                PageSummary.pathOf(asset.url()),
                Presenter.webAddress(asset.url()),
                asset.kind(),
                asset.linkedFrom() == null ? "" : PageSummary.pathOf(asset.linkedFrom()));
    }

    private Label label(String template) {
        return Objects.requireNonNull(labels.get(template));
    }

    private List<Label> pairLabels() {
        return Stream.concat(
                        survey.pairs().stream().map(Usage::pair),
                        columns.stream().map(type -> new Pair(type, null)))
                .distinct()
                .sorted()
                .map(presenter::label)
                .toList();
    }
}
