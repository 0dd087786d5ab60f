package io.sitelift.internal.header.write;

import io.sitelift.internal.asset.Rasteriser;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Image;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.format.DaWriter;
import io.sitelift.internal.format.DocxWriter;
import io.sitelift.internal.format.HtmlWriter;
import io.sitelift.internal.url.Url;

/** The nav document in each of the forms that EDS takes. */
public record NavForms(EdsDocument document, Artwork artwork) {
    NavForms with(EdsDocument other) {
        return new NavForms(other, artwork);
    }

    /** As the dev server delivers it, with its pictures in the repository. */
    public String plain() {
        return new HtmlWriter(source -> {
                    Artwork.Picture picture = artwork.picture(source);
                    return new HtmlWriter.Placed(
                            "/" + picture.path(),
                            picture.image().width(),
                            picture.image().height());
                })
                .plain(document);
    }

    /** da.live fetches pictures itself, so they keep their addresses on the old site. */
    public String da() {
        return new DaWriter(source -> source).source(document);
    }

    public byte[] word() {
        try (Rasteriser rasteriser = new Rasteriser()) {
            return DocxWriter.write(document, source -> {
                Image image = artwork.picture(source).image();
                return image.extension().matches("png|jpg|gif") && image.width() > 0
                        ? image
                        : rasteriser
                                .redrawn(image.bytes(), image.extension())
                                .orElseThrow(
                                        () -> SiteliftException.badInput(
                                                "The picture " + Url.of(source).withoutQuery()
                                                        + " is damaged. Leave it out with an --overlay-recipe that removes it."));
            });
        }
    }
}
