package io.sitelift.internal.discover;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.survey.Discovered;
import io.sitelift.internal.survey.Survey;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class DiscoveryTest {
    private static Explorer explorer;
    private static FakeSite site;

    @BeforeAll
    static void start(@TempDir Path folder) {
        explorer = new Explorer(folder);
        site = explorer.site;
    }

    @AfterAll
    static void stop() {
        explorer.close();
    }

    @BeforeEach
    void reset() {
        explorer.reset();
    }

    @Test
    void sitemapsAreReadThroughAnIndexAsXmlGzipAndText() throws IOException {
        site.otherwise(url -> FakeSite.html("Page " + url));
        site.file("/robots.txt", "text/plain", "Sitemap: " + site.url("/maps/index.xml"));
        site.file(
                "/maps/index.xml",
                "text/xml",
                site.sitemap("/maps/a.xml", "/maps/b.xml.gz", "/maps/c.txt", "/maps/index.xml")
                        .replace("urlset", "sitemapindex")
                        .replace("url>", "sitemap>"));
        site.file("/maps/a.xml", "text/xml", site.sitemap("/from-xml"));
        site.file(
                "/maps/b.xml.gz",
                "application/gzip",
                FakeSite.gzip(site.sitemap("/from-gzip").getBytes(StandardCharsets.UTF_8)));
        site.file("/maps/c.txt", "text/plain", site.url("/from-text") + "\n");

        explorer.discover(50);

        assertThat(explorer.pages()).containsExactlyInAnyOrder("/", "/from-xml", "/from-gzip", "/from-text");
        assertThat(explorer.warnings).isEmpty();
    }

    @Test
    void anOversizedSitemapIsRefusedAndLinksAreStillFollowed() throws IOException {
        site.page("/", "Home", "/about");
        site.page("/about", "About");
        site.file("/sitemap.xml.gz", "application/gzip", FakeSite.gzip(new byte[Sitemaps.MOST_BYTES + 1]));

        explorer.discover(50);

        assertThat(explorer.warnings).singleElement().asString().contains("sitemap.xml.gz", "larger than 50 MB");
        assertThat(explorer.pages()).containsExactly("/", "/about");
    }

    @Test
    void linksMadeByScriptAreFollowedAndOtherSitesAreNot() {
        try (FakeSite other = new FakeSite()) {
            site.page(
                    "/",
                    "Home",
                    other.url("/away"),
                    "mailto:a@example.com",
                    "javascript:void(0)",
                    "<script>document.body.append(Object.assign(document.createElement('a'), {href: '/scr' + 'ipted', text: 'Go'}))</script>");
            site.page("/scripted", "Scripted");

            explorer.discover(50);

            assertThat(explorer.pages()).containsExactly("/", "/scripted");
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void aPageThatRedirectsOffTheSiteIsNotListed() {
        try (FakeSite other = new FakeSite()) {
            other.page("/shop", "Shop", "/shop/more");
            site.page("/", "Home", "/shop");
            site.redirect("/shop", other.url("/shop"));

            assertThat(explorer.discover(50).skipped()).containsEntry(Ledger.OFF_SITE, 1);
            assertThat(explorer.pages()).containsExactly("/");
            assertThat(other.requests()).doesNotContain("/shop/more");
        }
    }

    @Test
    void robotsTxtIsObeyedUnlessTheSiteIsTheUsersOwn() {
        site.file("/robots.txt", "text/plain", "User-agent: *\nDisallow: /private/");
        site.page("/", "Home", "/private/plans");
        site.page("/private/plans", "Plans");

        assertThat(explorer.discover(50).lines()).anyMatch(line -> line.contains("--own-site"));
        assertThat(site.requests()).doesNotContain("/private/plans");

        explorer.discover(new DiscoveryOptions(50, List.of(), List.of(), true));
        assertThat(explorer.pages()).containsExactly("/", "/private/plans");
    }

    @Test
    void aRobotsTxtThatFailsOnTheServerForbidsEverything() {
        site.status("/robots.txt", 500);
        site.page("/", "Home", "/about");

        explorer.discover(50);

        assertThat(explorer.warnings).singleElement().asString().contains("--own-site");
        assertThat(site.requests()).containsOnly("/robots.txt");
    }

    @Test
    void aLogoutLinkIsNeverFollowedEvenOnOnesOwnSite() {
        site.page(
                "/",
                "Home",
                "/user/logout",
                "/account.php?action=signout",
                "/bye",
                "<a href='/bye'>Abmelden</a>",
                "/blog-outline");
        site.page("/blog-outline", "Outline");
        site.file("/sitemap.xml", "text/xml", site.sitemap("/bye", "/log-off"));

        explorer.discover(new DiscoveryOptions(50, List.of(), List.of(), true));

        assertThat(site.requests()).doesNotContain("/user/logout", "/account.php?action=signout", "/bye", "/log-off");
        assertThat(explorer.pages()).containsExactly("/", "/blog-outline");
    }

    @Test
    void aPageIsListedOnceHoweverItsAddressIsWritten() {
        site.page(
                "/",
                "Home",
                "/print/about",
                "/old",
                "/about#team",
                "/about/",
                "/about?utm_source=x&gclid=1",
                site.url("/about").replace("//", "//www."),
                "/index.html");
        site.page("/about", "About");
        site.redirect("/old", "/about");
        site.page("/print/about", "About, to print", "<link rel=canonical href='/about'>");

        explorer.discover(50);
        assertThat(explorer.discover(50).added()).isZero();

        assertThat(explorer.pages()).containsExactly("/", "/about");
        assertThat(explorer.discovered().pagesFound()).isEqualTo(2);
    }

    @Test
    void aWrongCanonicalAddressDoesNotHideAPage() {
        site.page("/", "Home", "/a", "/b", "/c", "/d");
        site.page("/a", "A", "<link rel=canonical href='/'>");
        site.page("/b", "B", "<link rel=canonical href='/gone'>");
        site.page("/c", "C", "<link rel=canonical href='/d'>");
        site.page("/d", "C", "<link rel=canonical href='/c'>");

        explorer.discover(50);

        assertThat(explorer.pages()).containsExactly("/", "/a", "/b", "/d");
    }

    @Test
    void downloadsAreAssetsAndDeadLinksAreLeftOut() {
        site.page("/", "Home", "/files/Terms.PDF", "/get?id=7", "/gone");
        site.file("/get?id=7", "application/zip", "PK");

        explorer.discover(50);

        assertThat(explorer.pages()).containsExactly("/");
        assertThat(explorer.discovered().assets())
                .containsExactly(
                        new Discovered.Asset(site.url("/files/Terms.PDF"), "document", site.url("/")),
                        new Discovered.Asset(site.url("/get?id=7"), "file", site.url("/")));
        assertThat(explorer.discovered().skipped())
                .containsExactly(new Discovered.Skipped(site.url("/gone"), "http-error"));
        assertThat(site.requests()).doesNotContain("/files/Terms.PDF");
    }

    @Test
    void calendarsFacetsAndRunawayPathsDoNotTrapIt() {
        site.page("/", "Home", "/events/2030/1", "/agenda?month=1", "/shop", "/loop/", "/about");
        site.otherwise(url -> {
            int next = url.matches(".*\\d") ? Integer.parseInt(url.replaceAll(".*\\D", "")) + 1 : 1;
            String narrower = url + (url.contains("?") ? "&" : "?");
            return switch (url.split("[/?]", -1)[1]) {
                case "events" -> FakeSite.html("Events " + next, "/events/2030/" + next, "/events/2031/" + next + "/1");
                case "agenda" -> FakeSite.html("Agenda", "/agenda?month=" + next);
                case "shop" -> FakeSite.html("Shop " + url, narrower + "color=" + next, narrower + "size=" + next);
                case "loop" -> FakeSite.html("Loop", "more/");
                case "about" -> FakeSite.html("About");
                default -> null;
            };
        });

        DiscoverySummary summary = explorer.discover(1000);

        assertThat(explorer.pages())
                .contains("/about", "/shop", "/events/2030/1")
                .hasSizeLessThan(20);
        assertThat(summary.skipped()).containsKey(Ledger.TRAP);
        assertThat(summary.found()).isEqualTo(summary.listed());
    }

    @Test
    void aSampleHasEachKindOfPageAndKnowsItsShare() {
        site.otherwise(url -> url.matches("/(robots|sitemap).*") ? null : FakeSite.html("Page " + url));
        site.file(
                "/sitemap.xml",
                "text/xml",
                site.sitemap(Stream.of(
                                IntStream.range(0, 150).mapToObj(n -> "/blog/post-" + n),
                                IntStream.range(0, 46).mapToObj(n -> "/products/item-" + n + "/details"),
                                Stream.of("/team/lead", "/about", "/contact"))
                        .flatMap(Function.identity())
                        .toArray(String[]::new)));

        explorer.discover(6);

        assertThat(explorer.pages())
                .hasSize(6)
                .contains("/", "/blog/post-0", "/products/item-0/details", "/team/lead", "/about");
        assertThat(explorer.discovered().patterns()).contains(new Discovered.UrlPattern("/products/*/details", 46, 1));
        assertThat(Survey.of(explorer.project()).sampling().orElseThrow())
                .contains("6 of at least 200 pages", "at most 3%");
    }

    @Test
    void includeAndExcludeNarrowTheSearchWhichStillPassesThroughOtherPages() {
        site.page("/", "Home", "/hub", "/docs/old/a");
        site.page("/hub", "Hub", "/docs/new");
        site.page("/docs/new", "New");

        explorer.discover(new DiscoveryOptions(50, List.of("/docs/*"), List.of("/docs/old"), false));

        assertThat(explorer.pages()).containsExactly("/", "/docs/new");
        assertThat(site.requests()).doesNotContain("/docs/old/a");
    }

    @Test
    void aPageThatFailsOnTheServerIsListedUnderTheHostThatAnswers() {
        site.page("/", "Home", site.url("/broken").replace("http://", "https://www."));
        site.status("/broken", 500);

        explorer.discover(50);

        assertThat(explorer.project().config().pages())
                .extracting(PageEntry::url)
                .containsExactly(site.url("/"), site.url("/broken"));
    }

    @Test
    void aSiteThatHasMovedIsSearchedAtItsNewHost() {
        try (FakeSite moved = new FakeSite()) {
            site.redirect("/", moved.url("/"));
            moved.page("/", "Home", "/about", "/private");
            moved.page("/about", "About");
            moved.file("/robots.txt", "text/plain", "User-agent: sitelift\nDisallow: /private");

            explorer.discover(50);

            assertThat(explorer.project().config().pages())
                    .extracting(PageEntry::url)
                    .containsExactly(site.url("/"), moved.url("/about"));
        }
    }

    @Test
    void aSiteWithNoReadablePageIsAFailureAndChangesNothing() {
        assertThat(explorer.discover(50).failure()).contains("No page of", "404");
        assertThat(Discovered.file(explorer.project())).doesNotExist();
    }
}
