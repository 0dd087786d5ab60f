package io.sitelift.internal.importing;

import io.sitelift.internal.compose.FormSheets;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.loss.Arrival;
import io.sitelift.internal.loss.ContentUnit;
import io.sitelift.internal.loss.Tally;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Component;
import java.util.List;
import java.util.stream.Stream;

/** Makes each document's entry in the report, by holding it against what was recorded. */
final class Accounts {
    private final SiteChrome chrome;
    private final FormSheets forms;
    private final PictureStore pictures;
    private final boolean backgroundsShow;

    Accounts(SiteChrome chrome, FormSheets forms, PictureStore pictures, boolean backgroundsShow) {
        this.chrome = chrome;
        this.forms = forms;
        this.pictures = pictures;
        this.backgroundsShow = backgroundsShow;
    }

    /**
     * A header or a footer counts once, with its document. Only what a page's own loses beyond that counts here.
     *
     * @param whole the page's document, followed by its fragments
     */
    ImportReport.Page ofPage(
            SiteReading.ReadPage page, String path, List<EdsDocument> whole, Delivery.Delivered delivered) {
        String slug = page.entry().slug();
        SiteChrome.Included nav = chrome.shownOn(slug, Component.HEADER);
        SiteChrome.Included footer = chrome.shownOn(slug, Component.FOOTER);
        Tally tally = Tally.of(page.content().body(), arrival(whole, List.of(nav.document(), footer.document())));
        tally.addOwnLosses(
                chrome.countedOf(page.content().header()), nav.content(), arrival(List.of(nav.document()), whole));
        tally.addOwnLosses(page.content().footer(), footer.content(), arrival(List.of(footer.document()), whole));
        List<ImportReport.Chrome> taken = page.chrome().stream()
                .map(part -> new ImportReport.Chrome(
                        part.type(),
                        part.text(),
                        chrome.shownOn(slug, part.type()).path()))
                .toList();
        return entry(slug, page.entry().url(), path, delivered, tally, taken);
    }

    /** {@code content} is empty for a fragment and the sample, whose content counts with its pages. */
    ImportReport.Page ofShared(
            String path, EdsDocument document, List<ContentUnit> content, Delivery.Delivered delivered) {
        return entry("", "", path, delivered, Tally.of(content, arrival(List.of(document), List.of())), List.of());
    }

    private Arrival arrival(List<EdsDocument> documents, List<EdsDocument> around) {
        List<Sheet> sheets = documents.stream()
                .flatMap(document -> forms.of(document).stream())
                .toList();
        return new Arrival(
                documents, sheets, around, source -> pictures.fetch(source).stored() != null, backgroundsShow);
    }

    private static ImportReport.Page entry(
            String slug,
            String url,
            String path,
            Delivery.Delivered delivered,
            Tally tally,
            List<ImportReport.Chrome> taken) {
        return new ImportReport.Page(
                slug,
                url,
                path,
                delivered.files(),
                delivered.blocks(),
                share(tally, ContentUnit.Kind.WORDS),
                share(tally, ContentUnit.Kind.PICTURE),
                share(tally, ContentUnit.Kind.LINK),
                Stream.concat(tally.notes().stream(), delivered.notes().stream())
                        .toList(),
                tally.losses(),
                taken);
    }

    private static ImportReport.Share share(Tally tally, ContentUnit.Kind kind) {
        return new ImportReport.Share(tally.kept(kind), tally.total(kind));
    }
}
