package io.sitelift.internal.site.run;

import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.site.asset.SiteFonts;
import io.sitelift.internal.site.asset.SiteIcons;
import io.sitelift.internal.site.asset.StylePictures;

/** The files that a site's looks need. */
record SiteAssets(SiteFonts fonts, SiteIcons icons, StylePictures styled, PictureStore pictures) {}
