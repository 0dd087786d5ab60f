package io.sitelift.internal.compose;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.ContentReader;
import io.sitelift.internal.read.HiddenScope;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A page's content, for a styling that chooses the blocks and the sections itself. */
public final class PageContent {
    private final PageComposer composer;
    private final SourcePage page;
    private final Plans plans;
    private final Unblocked unblocked;

    PageContent(PageComposer composer, SourcePage page, Plans plans, Unblocked unblocked) {
        this.composer = composer;
        this.page = page;
        this.plans = plans;
        this.unblocked = unblocked;
    }

    public SourcePage source() {
        return page;
    }

    public String slug() {
        return composer.slug();
    }

    /** Those that have elements of their own, the header and the footer among them. */
    public List<Component> components() {
        return composer.components().stream().filter(composer::ownsNodes).toList();
    }

    public List<Node> rootsOf(Component component) {
        return composer.rootsOf(component);
    }

    /** The component's mapping, if a person has written or confirmed it. */
    public Optional<Mapping> confirmed(Component component) {
        return plans.mapping(Pair.of(component)).filter(mapping -> !mapping.untouched());
    }

    public Parts parts(Component component) {
        return composer.parts(component);
    }

    /** The component as the plain import writes it. */
    public List<Flow> asMapped(Component component) {
        return composer.stretch(component).flows();
    }

    /** Whether the element is no part of the page's own content: its header, its footer, or something that floats. */
    public boolean isOutside(Node node) {
        return composer.ownerOf(node).filter(Component::chrome).isPresent() || composer.floats(node);
    }

    public boolean isHeader(Node node) {
        return composer.ownerOf(node)
                .filter(owner -> owner.type().equals(Component.HEADER))
                .isPresent();
    }

    /** All that lies neither outside nor in one of these components. */
    public List<Passage> without(Set<Component> taken) {
        return composer.rest(node -> isOutside(node)
                || composer.ownerOf(node).filter(taken::contains).isPresent());
    }

    public List<Passage> ofFooter(Component footer) {
        return ContentReader.read(page, rootsOf(footer), composer.foreignTo(footer), HiddenScope.PAGE);
    }

    /** The block for the fields of one form; for buttons without a field, their words. */
    public Optional<Passage> form(String title, List<Passage> fields) {
        return unblocked.form(title, fields);
    }

    public static Flow.EdsBlock table(String title, Flow.Grid grid) {
        return Unblocked.table(title, grid);
    }

    /** {@code read} has every passage that the sections were made of. */
    public Draft draft(List<SectionPart> sections, List<Passage> read, List<Setting> settings) {
        return composer.draft(sections, read, settings);
    }
}
