package io.sitelift.internal.render;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first of the pages that have something.
 *
 * @param shown always on show
 * @param folded a click away
 * @param all where the overview lists every one; null if these are all
 */
public record PageGroup(
        int count,
        List<PageLink> shown,
        List<PageLink> folded,
        @Nullable String all) {}
