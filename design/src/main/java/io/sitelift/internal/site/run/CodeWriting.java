package io.sitelift.internal.site.run;

import io.sitelift.internal.site.asset.SiteFonts;
import io.sitelift.internal.site.code.BaseStyles;
import io.sitelift.internal.site.code.SiteCode;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.repository.SiteRepository;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a site's looks into code, and puts that into its repository with the files that it names. */
record CodeWriting(SiteAssets assets, HeaderStep header, SiteTraits traits, String oldSite) {
    /**
     * What has gone into the repository.
     *
     * @param starts the narrowest window of each device
     */
    record Written(SiteCode code, List<SiteFonts.Font> fonts, List<Integer> starts) {}

    Written write(SiteRepository target, List<Look> looks, List<Integer> starts, boolean hasFooter) {
        SiteCode code = new SiteCode(
                looks,
                new BaseStyles(looks, traits.ground()),
                new SiteCode.Surroundings(starts, assets.fonts()::withFallback, assets.styled()::copy));
        // Writing the rules is what asks for their fallbacks and pictures.
        code.blocks().forEach(code::blockStyles);
        code.globalStyles(header.heights(), 0, "");
        String more = Stream.of(
                        traits.header().isEmpty() ? hiding("body > header") : "",
                        hasFooter ? "" : hiding("body > footer"),
                        assets.fonts().fallbackRules(),
                        assets.icons().rules())
                .filter(css -> !css.isEmpty())
                .collect(Collectors.joining("\n"));
        String global = code.globalStyles(header.heights(), header.breakpoint(), more);
        Set<String> families = code.families();
        SiteFonts.Hosted hosted = assets.fonts()
                .host(
                        family -> families.stream().anyMatch(family::equalsIgnoreCase) || header.usesFont(family),
                        oldSite);
        Map<String, byte[]> files = new TreeMap<>(header.files());
        Stream.of(hosted.files(), assets.icons().files(), assets.styled().files())
                .forEach(files::putAll);
        target.write(code, global, files);
        return new Written(code, hosted.fonts(), starts);
    }

    private static String hiding(String selector) {
        return "/* The old site had none. */\n" + selector + " {\n  display: none;\n}\n";
    }
}
