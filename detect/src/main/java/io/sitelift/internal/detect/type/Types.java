package io.sitelift.internal.detect.type;

import io.sitelift.internal.model.Component;
import java.util.Set;

/** The ids of the starter taxonomy. */
public final class Types {
    public static final String HERO = "hero-section";
    public static final String BANNER = "banner";
    public static final String CARD = "card";
    public static final String ICON_GRID = "icon-grid";
    public static final String COLUMNS = "columns";
    public static final String ACCORDION = "accordion";
    public static final String TABS = "tabs";
    public static final String CAROUSEL = "carousel";
    public static final String TESTIMONIAL = "testimonial";
    public static final String STATS = "stats";
    public static final String PRICING = "pricing";
    public static final String GALLERY = "gallery";
    public static final String LOGO_STRIP = "logo-strip";
    public static final String TIMELINE = "timeline";
    public static final String FORM = "form";
    public static final String VIDEO = "video";
    public static final String EMBED = "embed";
    public static final String TABLE = "table";
    public static final String HEADING = "heading";
    public static final String TEXT = "text-block";
    public static final String IMAGE = "image";
    public static final String BUTTON = "button";
    public static final String DIVIDER = "divider";
    public static final String LINK_LIST = "link-list";
    public static final String ANCHOR_NAV = "anchor-nav";
    public static final String BREADCRUMB = "breadcrumb";
    public static final String PAGINATION = "pagination";
    public static final String SOCIAL_LINKS = "social-links";
    public static final String SEARCH = "search";
    public static final String DOWNLOAD = "download-block";
    public static final String INFOGRAPHIC = "infographic";
    public static final String SIDEBAR = "sidebar";

    private static final Set<String> MINOR = Set.of(
            HEADING,
            TEXT,
            IMAGE,
            BUTTON,
            DIVIDER,
            LINK_LIST,
            ANCHOR_NAV,
            BREADCRUMB,
            PAGINATION,
            SOCIAL_LINKS,
            SEARCH,
            DOWNLOAD,
            INFOGRAPHIC,
            Component.UNKNOWN);

    private Types() {}

    /** Whether the type is running content or a small aid, which any larger component may hold. */
    public static boolean isMinor(String type) {
        return MINOR.contains(type);
    }
}
