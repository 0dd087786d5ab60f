package io.sitelift.internal.config;

/** Which pictures a project keeps of each page. */
public enum PictureMode {
    /** Lossless, with a file for each component and for each set of boxes. */
    FULL,
    /** One compressed picture, over which the reports draw. */
    LEAN;

    /** Of 100. Below this, small text on a coloured ground begins to smear. */
    public static final int JPEG_QUALITY = 65;

    /** The format's limit for either side. */
    public static final int LARGEST_JPEG_PX = 65_500;
}
