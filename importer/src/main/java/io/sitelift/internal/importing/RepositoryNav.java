package io.sitelift.internal.importing;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.nav.HeaderNav;
import io.sitelift.internal.nav.MigratedNav;
import io.sitelift.internal.url.Url;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The nav that the repository's header block needs.
 *
 * @param document with the old site's addresses, like any other before its delivery; null unless migrate-header made it
 */
record RepositoryNav(@Nullable EdsDocument document, List<Warning> notes) {
    /** {@code given} outranks what the repository holds. */
    static RepositoryNav of(
            @Nullable HeaderNav given, @Nullable MountedFolder checkout, String domain, PictureStore pictures) {
        if (given != null) {
            return adopted(given, domain, pictures);
        }
        if (checkout == null || !MigratedNav.isNeeded(checkout.root())) {
            return new RepositoryNav(null, List.of());
        }
        Optional<HeaderNav> found = MigratedNav.in(checkout.root(), checkout.mount());
        if (found.isEmpty()) {
            return new RepositoryNav(
                    null,
                    List.of(new Warning(
                            "header-mismatch",
                            "The repository's header block was made by migrate-header, and its " + MigratedNav.FILE
                                    + " is gone. With this nav it will look broken. Run migrate-header again.")));
        }
        return adopted(found.get(), domain, pictures);
    }

    private static RepositoryNav adopted(HeaderNav nav, String domain, PictureStore pictures) {
        nav.pictures().forEach(pictures::adopt);
        Url site = Url.of(domain);
        EdsDocument document = nav.document()
                .rewritten(line -> line.stream()
                        .map(span -> Fields.text(span.href()).startsWith("/")
                                ? span.linkedTo(site.root() + span.href())
                                : span)
                        .toList());
        return new RepositoryNav(document, List.of());
    }
}
