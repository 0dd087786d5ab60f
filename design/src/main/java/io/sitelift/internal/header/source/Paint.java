package io.sitelift.internal.header.source;

/** The fill and the outline of a box. A value that it lacks is empty. */
public record Paint(String background, double borderWidth, String borderColor, double radius, String shadow) {}
