package io.sitelift.internal.record;

import io.sitelift.internal.model.Warning;
import io.sitelift.internal.snapshot.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page as the browser showed it.
 *
 * @param topPng the first screen with the header that {@code pagePng} hides; null if that hides none
 * @param appearance null unless the page was recorded in full
 */
@SuppressWarnings("ArrayRecordComponent") // Pictures are large, and are never compared.
public record Recording(
        Snapshot snapshot,
        byte[] pagePng,
        byte @Nullable [] topPng,
        List<Warning> warnings,
        @Nullable Appearance appearance) {}
