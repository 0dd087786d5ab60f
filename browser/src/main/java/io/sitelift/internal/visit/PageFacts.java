package io.sitelift.internal.visit;

import java.util.List;

/**
 * What tells a real page from an error, a login or a challenge.
 *
 * @param headings the first few visible ones
 * @param noticeLines its visible lines, if it has no more content than a notice has
 * @param contentLength the characters of visible text outside header, navigation and footer
 * @param blank whether it shows no text, picture or frame at all
 * @param passwordFields visible ones
 * @param fields all visible fields that take typing
 * @param matching those of the selectors asked about that match
 * @param refreshTo where a refresh sends the visitor, if the page is only there for that; else nothing
 */
record PageFacts(
        String url,
        String title,
        List<String> headings,
        String textStart,
        List<String> noticeLines,
        int contentLength,
        boolean blank,
        int passwordFields,
        int fields,
        int frames,
        List<String> matching,
        String refreshTo) {}
