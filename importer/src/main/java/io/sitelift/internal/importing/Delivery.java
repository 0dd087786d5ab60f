package io.sitelift.internal.importing;

import io.sitelift.internal.address.LinkRewriter;
import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.catalogue.EdsRepository;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Warning;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a document the rest of its way: new links, fetched pictures, checks against EDS's limits, and a file in each format. */
final class Delivery {
    private static final int MOST_PICTURES = 200;

    private final LinkRewriter links;
    private final PictureStore pictures;
    private final List<Publisher> publishers;
    private final Path out;
    private final Set<String> linked = new HashSet<>();
    private final @Nullable EdsRepository repository;

    /**
     * What became of a document.
     *
     * @param files relative to the output folder
     */
    record Delivered(List<String> files, List<String> blocks, List<Warning> notes) {}

    Delivery(LinkRewriter links, PictureStore pictures, List<Publisher> publishers, Path out) {
        this.links = links;
        this.pictures = pictures;
        this.publishers = publishers;
        this.out = out;
        repository = MountedFolder.around(out)
                .map(checkout -> EdsRepository.read(checkout.root()))
                .orElse(null);
    }

    /** {@code slug} is that of the old page, if the document is one; {@code page} is false for a document that pages include. */
    Delivered deliver(String path, EdsDocument document, @Nullable String slug, boolean page, List<Warning> known) {
        Set<Warning> notes = new LinkedHashSet<>(known);
        EdsDocument pictured = document.rewritten(line -> line.stream()
                .flatMap(span -> fetched(span, line, notes).stream())
                .toList());
        EdsDocument finished = Players.playable(links.rewrite(pictured, slug, notes::add), notes::add);
        finished.allSpans().forEach(span -> linked.add(Fields.text(span.href())));
        List<String> blocks = finished.flows()
                .flatMap(flow -> flow instanceof Flow.EdsBlock block ? Stream.of(block.name()) : Stream.empty())
                .distinct()
                .toList();
        blocks.stream()
                .filter(block -> repository != null && !repository.has(block))
                .forEach(block -> notes.add(new Warning(
                        "missing-block",
                        "The repository has no " + block + " block, so it will fail to load."
                                + Catalogue.SHIPPED
                                        .block(block)
                                        .map(shipped -> " Copy it from " + shipped.source() + ".")
                                        .orElse(""))));
        long count = finished.allSpans()
                .filter(span -> span.is(Span.Kind.PICTURE))
                .map(Span::source)
                .distinct()
                .count();
        if (count > MOST_PICTURES) {
            notes.add(new Warning(
                    "limit",
                    "It has " + count + " pictures, and EDS takes about " + MOST_PICTURES
                            + " on a page. Divide the page."));
        }
        List<String> files = publishers.stream()
                .map(publisher -> out.relativize(publisher.write(path, finished, page, notes::add))
                        .toString()
                        .replace(File.separatorChar, '/'))
                .toList();
        return new Delivered(files, blocks, List.copyOf(notes));
    }

    /** Whether a document that has been delivered links to this path. */
    boolean linksTo(String path) {
        return linked.contains(path);
    }

    /** A missing picture goes, but if it alone held a link, the link stays as words. */
    private Optional<Span> fetched(Span span, List<Span> line, Set<Warning> notes) {
        if (!span.is(Span.Kind.PICTURE)) {
            return Optional.of(span);
        }
        PictureStore.Outcome outcome = pictures.fetch(span.source());
        Optional.ofNullable(outcome.note()).ifPresent(notes::add);
        if (outcome.stored() != null) {
            return Optional.of(span);
        }
        return Optional.ofNullable(span.href())
                .filter(href -> line.stream().noneMatch(other -> other.is(Span.Kind.TEXT) && href.equals(other.href())))
                .map(href -> Span.link(span.text().isEmpty() ? href : span.text(), href));
    }
}
