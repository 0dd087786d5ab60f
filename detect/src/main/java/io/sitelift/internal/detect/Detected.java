package io.sitelift.internal.detect;

import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Finding;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.SelectorWriter;
import java.util.List;
import java.util.Map;

/**
 * What detection makes of one page. Every box is in pixels of the whole page.
 *
 * @param content the band of the page that lies between header and footer
 * @param blanks what lies in that band and is no content
 * @param edges fingerprints of the links and small print next to the header and the footer
 * @param wording for each component's id, a fingerprint of all its words and pictures
 * @param page what was read, on which rules' selectors run
 * @param selectors knows the elements of each component's selector
 * @param matched the typed selectors that match something here, by file and field
 */
public record Detected(
        List<Component> components,
        List<Finding> findings,
        Rect content,
        List<Rect> blanks,
        List<String> edges,
        Map<String, String> wording,
        PageTree page,
        SelectorWriter selectors,
        List<String> matched) {}
