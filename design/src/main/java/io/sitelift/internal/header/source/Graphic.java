package io.sitelift.internal.header.source;

/**
 * A logo or an icon.
 *
 * @param source its file's address, if it is an image that is shown as it is
 * @param markup an inline SVG as a file of its own
 * @param name what the page calls it, if anything
 * @param broken whether its file did not load
 */
public record Graphic(Box box, String source, String markup, String fit, String name, boolean broken) {}
