package io.sitelift.internal.landing.read;

import io.sitelift.internal.landing.sections.Shown;
import io.sitelift.internal.landing.spec.PageSpec;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a reader makes of its source.
 *
 * @param name the name of the source's file; empty if the page is to be named after its title
 * @param shown what the source shows, to measure what was kept
 * @param pictures gives the bytes of a picture that a field names
 * @param original gives a picture of the source, at a phone's width if asked for that
 */
public record Reading(
        PageSpec page,
        String name,
        Shown shown,
        Function<String, Optional<byte[]>> pictures,
        Function<Boolean, Optional<byte[]>> original) {}
