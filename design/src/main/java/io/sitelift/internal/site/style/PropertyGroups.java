package io.sitelift.internal.site.style;

import java.util.regex.Pattern;

/** CSS properties by what they do. */
public final class PropertyGroups {
    public static final Pattern PAINT =
            Pattern.compile("background-(color|image)|border-(top|right|bottom|left)|box-shadow|backdrop-filter");
    public static final Pattern INSETS = Pattern.compile("top|right|bottom|left");
    public static final Pattern MARGINS = Pattern.compile("margin-.*");
    public static final Pattern PADDINGS = Pattern.compile("padding-.*");
    public static final Pattern SIZES = Pattern.compile("(min-|max-)?(width|height)|aspect-ratio");
    public static final Pattern HEIGHTS = Pattern.compile("(min-|max-)?height|aspect-ratio");
    public static final Pattern MOVES = Pattern.compile("transform|translate|rotate|scale");
    /** How a flex or grid container lays out its children. */
    public static final Pattern ARRANGING = Pattern.compile(
            "flex-(direction|wrap)|row-gap|column-gap|(justify|align)-(content|items)|grid-(template|auto)-.*");
    /** How a flex or grid item takes its place. */
    public static final Pattern AS_ITEM =
            Pattern.compile("flex-(grow|shrink|basis)|order|(justify|align)-self|grid-(column|row)-.*");
    /** Where a box lies in its parent, and how wide it is there. */
    public static final Pattern PLACEMENT = Pattern.compile(AS_ITEM.pattern()
            + "|margin-.*|(min-|max-)?width|float|clear|position|top|right|bottom|left|z-index|vertical-align");

    public static final Pattern TYPE = Pattern.compile(
            "color|font-.*|line-height|(letter|word)-spacing|text-(transform|shadow|decoration)|word-break|text-wrap-style|-webkit-text-(fill-color|stroke)");
    /** What the pointer or the keyboard may change without moving anything else. */
    public static final Pattern REACTING = Pattern.compile(
            "color|background-color|border-(top|right|bottom|left)|box-shadow|text-decoration|opacity|transform|filter|outline");

    private PropertyGroups() {}
}
