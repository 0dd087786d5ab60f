package io.sitelift.internal.inventory;

import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.PageGroup;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.Scope;
import io.sitelift.internal.survey.Example;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Joins what the site uses with what the taxonomy says of it. */
final class InventoryBuilder {
    private static final int MOST_FRAGMENTS = 60;
    private static final int FRAGMENT_TEXT_LENGTH = 140;

    private final Presenter presenter;
    private final Survey survey;

    InventoryBuilder(Presenter presenter) {
        this.presenter = presenter;
        survey = presenter.survey();
    }

    InventoryView build(Frame frame) {
        List<TypeUsage> types = TypeUsage.of(survey);
        Set<String> used = types.stream().map(TypeUsage::type).collect(Collectors.toSet());
        List<Usage> fragments = survey.fragments();
        return new InventoryView(
                frame,
                Scope.of(presenter),
                survey.instances(),
                survey.pairs().size(),
                types.isEmpty() ? 0 : types.get(0).instances(),
                types.stream()
                        .sorted(Comparator.comparing(this::classification))
                        .map(this::type)
                        .toList(),
                fragments.size(),
                fragments.stream().limit(MOST_FRAGMENTS).map(this::fragment).toList(),
                survey.taxonomy().types().keySet().stream()
                        .filter(type -> !used.contains(type) && !type.equals(Component.UNKNOWN))
                        .toList());
    }

    /** Composite types come first, as they are what becomes blocks. */
    private Taxonomy.Classification classification(TypeUsage usage) {
        return survey.taxonomy()
                .type(usage.type())
                .map(Taxonomy.Type::classification)
                .orElse(Taxonomy.Classification.COMPOSITE);
    }

    private InventoryView.Type type(TypeUsage usage) {
        Optional<Taxonomy.Type> known = survey.taxonomy().type(usage.type());
        return new InventoryView.Type(
                presenter.label(usage.type()),
                "type-" + Slugs.fileName(usage.type()),
                known.map(type -> type.classification().id()).orElse(null),
                known.map(Taxonomy.Type::description).orElse(""),
                known.map(Taxonomy.Type::styling).orElse(""),
                usage.instances(),
                usage.pages(),
                usage.variants().stream()
                        .map(variant -> variant(variant, known))
                        .toList());
    }

    private InventoryView.Variant variant(Usage usage, Optional<Taxonomy.Type> type) {
        Pair pair = usage.pair();
        Optional<Taxonomy.Variant> known = type.map(found -> found.variants().get(pair.variant()));
        Label label = presenter.label(pair);
        return new InventoryView.Variant(
                pair.variant(),
                label.key(),
                type.isPresent() && pair.variant() != null && known.isEmpty(),
                known.map(Taxonomy.Variant::description).orElse(""),
                known.map(Taxonomy.Variant::atoms)
                        .filter(atoms -> !atoms.isEmpty())
                        .or(() -> type.map(Taxonomy.Type::atoms))
                        .orElseGet(() -> usage.examples().get(0).component().anatomy().stream()
                                .map(Part::type)
                                .distinct()
                                .toList()),
                usage.instances(),
                presenter.links(usage.slugs(), label),
                usage.examples().stream()
                        .flatMap(example -> presenter.picture(example).stream())
                        .toList());
    }

    private InventoryView.Fragment fragment(Usage usage) {
        Example example = usage.examples().get(0);
        Label label = presenter.label(usage.pair());
        PageGroup pages = presenter.links(usage.slugs(), label);
        return new InventoryView.Fragment(
                label,
                PlainText.shortened(example.component().text(), FRAGMENT_TEXT_LENGTH),
                // The overview filters by type, which is more than this fragment.
                new PageGroup(pages.count(), pages.shown(), pages.folded(), null),
                presenter.picture(example).orElse(null));
    }
}
