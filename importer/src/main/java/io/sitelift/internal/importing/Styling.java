package io.sitelift.internal.importing;

import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.compose.PageContent;
import io.sitelift.internal.compose.SectionPart;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.media.Downloads;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.nav.HeaderNav;
import java.util.Optional;

/** Composes a site's pages so that they keep their look. The import calls its methods in this order. */
public interface Styling {
    /** A first sight of each page, before any is composed. */
    void preview(PageContent page);

    void begin(PictureStore pictures, Downloads downloads);

    /** The nav that the site's header block needs, if it has one of its own. */
    Optional<HeaderNav> nav();

    Draft draft(PageContent page);

    /** The footer of the page that was drafted last. */
    EdsDocument footer(PageContent page, Component footer);

    /** All pages are composed, and none is written yet. */
    void finish();

    /** A section that shows just this component of a drafted page, or the section that it is default content of. */
    Optional<SectionPart> sampleOf(String slug, Component component);
}
