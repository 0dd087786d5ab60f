package io.sitelift.internal.config;

/** The browser window's size in pixels. */
public record Viewport(int width, int height) {
    private static final int DEFAULT_WIDTH_PX = 1440;
    private static final int DEFAULT_HEIGHT_PX = 900;
    private static final int LEAST_PX = 200;
    private static final int MOST_PX = 4000;

    public static final Viewport DEFAULT = new Viewport(DEFAULT_WIDTH_PX, DEFAULT_HEIGHT_PX);

    public Viewport {
        width = width == 0 ? DEFAULT_WIDTH_PX : width;
        height = height == 0 ? DEFAULT_HEIGHT_PX : height;
        if (Math.min(width, height) < LEAST_PX || Math.max(width, height) > MOST_PX) {
            throw new IllegalArgumentException("needs a width and a height between " + LEAST_PX + " and " + MOST_PX);
        }
    }
}
