package io.sitelift.internal.mappingreport;

import io.sitelift.internal.authoring.BlockTable;
import io.sitelift.internal.authoring.MigratedLooks;
import io.sitelift.internal.authoring.Piece;
import io.sitelift.internal.catalogue.Metadata;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.project.Pictures;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.survey.PageHead;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Works out the authoring guide: a recipe for each template, the tables of settings, and a part for each block. */
final class GuideBuilder {
    private static final int MOST_RECIPES = 60;
    private static final int VALUE_LENGTH = 160;

    private final Presenter presenter;
    private final Survey survey;
    private final Entries entries;

    GuideBuilder(Presenter presenter, Entries entries) {
        this.presenter = presenter;
        this.entries = entries;
        survey = presenter.survey();
    }

    GuideView build(Frame frame) {
        List<MappingEntry> ordered = entries.described().stream()
                .sorted(Comparator.comparing((MappingEntry entry) -> !entry.needsBlock())
                        .thenComparing(MappingEntry::pair))
                .toList();
        Map<String, List<PageSummary>> templates = survey.templates();
        List<GuideView.Recipe> recipes = presenter.templates().values().stream()
                .limit(MOST_RECIPES)
                .map(label -> recipe(label, Objects.requireNonNull(templates.get(label.name()))))
                .toList();
        Optional<PageSummary> model = templates.values().stream().findFirst().map(PageSummary::typicalOf);
        Optional<PageHead> head = model.map(page -> PageHead.of(survey.project(), page));
        Function<List<String>, Optional<String>> values = tags -> tags.contains("title")
                ? model.map(PageSummary::title).filter(title -> !title.isBlank())
                : head.flatMap(found -> found.first(tags));
        return new GuideView(
                frame,
                survey.sampling().orElse(null),
                presenter.loading(),
                templates.size(),
                recipes,
                Metadata.SHIPPED.tables().stream()
                        .map(table -> settings(table, values))
                        .toList(),
                ordered.stream().filter(entry -> entry.authoring() != null).toList(),
                looks(false),
                looks(true),
                ordered.stream()
                        .filter(entry ->
                                entry.mapping() != null && entry.mapping().edsCapture() == null)
                        .toList(),
                entries.unmapped());
    }

    private List<GuideView.NamedLook> looks(boolean ofSections) {
        Map<String, PageSummary> pages = new HashMap<>();
        survey.pages().forEach(page -> pages.put(page.slug(), page));
        List<GuideView.NamedLook> looks = new ArrayList<>();
        for (MigratedLooks.Entry look : entries.migrated().looks()) {
            PageSummary page = pages.get(look.slug());
            if (page != null && look.ofSection() == ofSections) {
                looks.add(new GuideView.NamedLook(
                        ofSections ? look.name() : PlainText.capitalised(look.block()) + " (" + look.name() + ")",
                        look.instances(),
                        presenter.link(page),
                        Pictures.in(survey.project().designFolder(), look.picture())
                                .map(presenter::image)
                                .orElse(null),
                        look.tables()));
            }
        }
        looks.sort(Comparator.comparing(GuideView.NamedLook::title));
        return looks;
    }

    private GuideView.Recipe recipe(Label template, List<PageSummary> pages) {
        PageSummary model = PageSummary.typicalOf(pages);
        List<List<MappingEntry>> runs = new ArrayList<>();
        for (MappingEntry entry : written(model)) {
            if (runs.isEmpty() || !continues(runs.get(runs.size() - 1).get(0), entry)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(entry);
        }
        Map<Pair, MappingEntry> others = new LinkedHashMap<>();
        pages.stream()
                .flatMap(page -> written(page).stream())
                .filter(entry -> !isPlain(entry) && !model.sequence().contains(entry.pair()))
                .forEach(entry -> others.putIfAbsent(entry.pair(), entry));
        return new GuideView.Recipe(
                template,
                pages.size(),
                presenter.link(model),
                presenter.thumbnail(model),
                runs.stream().map(run -> step(run, pages)).toList(),
                model.sequence().stream()
                        .distinct()
                        .map(entries::of)
                        .filter(MappingEntry::automatic)
                        .toList(),
                List.copyOf(others.values()));
    }

    /** What an editor writes on the page itself: not the header, the footer or what a setting switches on. */
    private List<MappingEntry> written(PageSummary page) {
        return page.sequence().stream()
                .filter(pair ->
                        !pair.type().equals(Component.HEADER) && !pair.type().equals(Component.FOOTER))
                .map(entries::of)
                .filter(entry -> !entry.automatic())
                .toList();
    }

    private static boolean continues(MappingEntry first, MappingEntry next) {
        return first.pair().equals(next.pair()) || (isPlain(first) && isPlain(next));
    }

    private static boolean isPlain(MappingEntry entry) {
        return entry.mapping() != null && !entry.needsBlock();
    }

    private static GuideView.Step step(List<MappingEntry> run, List<PageSummary> pages) {
        Map<Pair, MappingEntry> kinds = new LinkedHashMap<>();
        run.forEach(entry -> kinds.putIfAbsent(entry.pair(), entry));
        long having = pages.stream()
                .filter(page -> !Collections.disjoint(page.sequence(), kinds.keySet()))
                .count();
        return new GuideView.Step(List.copyOf(kinds.values()), isPlain(run.get(0)) ? 1 : run.size(), (int) having);
    }

    private GuideView.Settings settings(Metadata.Settings table, Function<List<String>, Optional<String>> values) {
        Map<String, Piece> example = new LinkedHashMap<>();
        for (Metadata.Row row : table.rows()) {
            Optional<String> value = row.name().equals("Style") ? commonestStyle() : values.apply(row.tags());
            if (value.isPresent() && row.picture()) {
                example.put(row.name(), new Piece("image", "Picture", null));
            } else if (value.isPresent() || !row.example().isEmpty()) {
                example.put(row.name(), text(PlainText.shortened(value.orElse(row.example()), VALUE_LENGTH)));
            }
        }
        List<List<BlockTable.Cell>> rows = new ArrayList<>();
        example.forEach(
                (name, value) -> rows.add(List.of(BlockTable.Cell.of(name), new BlockTable.Cell(List.of(value)))));
        return new GuideView.Settings(
                Slugs.words(table.name()),
                table.name(),
                table.notes(),
                table.rows(),
                new BlockTable(table.name(), rows, 0, null));
    }

    /** Empty until the site has been migrated. */
    private Optional<String> commonestStyle() {
        return entries.migrated().looks().stream()
                .filter(MigratedLooks.Entry::ofSection)
                .max(Comparator.comparingInt(MigratedLooks.Entry::instances))
                .map(MigratedLooks.Entry::name);
    }

    private static Piece text(String text) {
        return new Piece("text", text, null);
    }
}
