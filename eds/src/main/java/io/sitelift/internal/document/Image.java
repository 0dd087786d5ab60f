package io.sitelift.internal.document;

/**
 * A picture's file.
 *
 * @param extension png, jpg, gif, webp, avif or svg
 */
@SuppressWarnings("ArrayRecordComponent") // Pictures are large, and are never compared.
public record Image(byte[] bytes, String extension, int width, int height) {}
