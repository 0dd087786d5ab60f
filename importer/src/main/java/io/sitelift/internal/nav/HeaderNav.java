package io.sitelift.internal.nav;

import io.sitelift.internal.document.EdsDocument;
import java.util.Map;

/**
 * The nav that a migrated header block needs. Its links to the old site are paths.
 *
 * @param pictures the file of each picture, by its source
 */
public record HeaderNav(EdsDocument document, Map<String, byte[]> pictures) {}
