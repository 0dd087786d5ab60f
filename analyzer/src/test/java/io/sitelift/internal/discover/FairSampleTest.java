package io.sitelift.internal.discover;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.survey.PageSummary;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample stands for the site, and every way to a page is followed. */
@Tag("browser")
class FairSampleTest {
    private static final String ARTICLE = "<p>" + "Many words on how to sow and to reap. ".repeat(30);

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
    void theMainMenuComesFirstThenEachLayoutAndASmallSiteIsCountedToItsEnd() {
        String products = "<li><a href=/p-a>A</a><li><a href=/p-b>B</a><li><a href=/p-c>C</a><li><a href=/p-d>D</a>";
        String menu = "<nav><ul><li><a href=/shop>Shop</a><ul hidden>" + products
                + "</ul><li><a href=/prices>Pricing</a><li><a href=/blog>Blog</a></ul></nav>";
        site.page("/", "Home", menu, "/story");
        site.redirect("/prices", "/pricing");
        site.page("/story", "Story", "<blockquote class=said>Then</blockquote><ol><li>Now</ol>", "/press");
        site.otherwise(url -> switch (url.replaceFirst("-.$", "")) {
            case "/p" -> FakeSite.html("Product", "<table class=facts><tr><td>Weight</table>");
            case "/shop", "/pricing", "/blog", "/press" -> FakeSite.html("Page " + url);
            default -> null;
        });

        DiscoverySummary summary = explorer.discover(6);

        assertThat(explorer.pages()).containsExactlyInAnyOrder("/", "/shop", "/pricing", "/blog", "/p-a", "/story");
        assertThat(explorer.discovered().complete()).isTrue();
        assertThat(summary.lines().get(0)).contains("6 of the 10 found (60%)");
    }

    @Test
    void aMenuWithoutTagsCountsAndACountThatWasCutShortSaysAtLeast() {
        String teasers = IntStream.range(0, 20)
                .mapToObj(n -> "<p><a href=/item-" + n + ">Item</a>")
                .collect(Collectors.joining("", "<div style='position:absolute;top:400px'>", "</div>"));
        site.page(
                "/",
                "Home",
                teasers,
                "<div><a href=/>Home</a> <a href=/pricing>Pricing</a> <a href=/blog>Blog</a></div>");
        site.otherwise(url -> url.matches("/(robots|sitemap).*") ? null : FakeSite.html("Page " + url));

        assertThat(explorer.discover(3).lines().get(0)).contains("3 of at least 23 (at most 13%)");
        assertThat(explorer.pages()).containsExactly("/", "/pricing", "/blog");
        assertThat(explorer.discovered().complete()).isFalse();
        assertThat(explorer.discover(3).lines().get(0)).contains("at least 23");
    }

    @Test
    void aFoldersLinkedPagesComeFirstAndItsStraysAreListedApart(@TempDir Path files) {
        String menu = "<nav><a href=index.html>Home</a> <a href=zoo/>Zoo</a></nav>";
        AtomicFiles.write(
                files.resolve("index.html"),
                FakeSite.html("Home", menu, "<script>document.write('<a href=by-script.html>Go</a>')</script>"));
        AtomicFiles.write(files.resolve("zoo/index.html"), FakeSite.html("Zoo", "../index.html", "yak.html"));
        AtomicFiles.write(files.resolve("zoo/yak.html"), FakeSite.html("Yak", "/"));
        AtomicFiles.write(files.resolve("by-script.html"), "<p>Untitled, but linked");
        AtomicFiles.write(
                files.resolve("a-campaign.html"),
                FakeSite.html("Unlinked, but whole", menu, "<hr><table><tr><td>1</table>"));
        AtomicFiles.write(files.resolve("a-fragment.html"), "<li><a href=index.html>No title</a>");
        AtomicFiles.write(files.resolve("fonts/demo.html"), FakeSite.html("No menu", "#top"));

        DiscoverySummary summary = explorer.discoverIn(files, 4);

        assertThat(explorer.pages()).containsExactlyInAnyOrder("/", "/zoo/", "/zoo/yak.html", "/by-script.html");
        assertThat(explorer.discovered().strays())
                .map(PageSummary::pathOf)
                .containsExactly("/a-fragment.html", "/fonts/demo.html");
        assertThat(summary.lines())
                .anyMatch(line -> line.contains("4 of the 5 found"))
                .anyMatch(line -> line.contains("strays") && line.contains("2 files"));
    }

    @Test
    void aSitemapOnAnotherHostIsReadOnlyIfRobotsTxtNamesThatHost() {
        try (FakeSite keeper = new FakeSite();
                FakeSite stranger = new FakeSite()) {
            site.page("/", "Home");
            site.page("/unlinked", "Unlinked");
            site.file("/robots.txt", "text/plain", "Sitemap: " + keeper.url("/index.xml"));
            keeper.file(
                    "/index.xml",
                    "text/xml",
                    "<?xml version='1.0'?><sitemapindex xmlns='http://www.sitemaps.org/schemas/sitemap/0.9'><sitemap><loc>"
                            + keeper.url("/pages.xml") + "</loc></sitemap><sitemap><loc>" + stranger.url("/more.xml")
                            + "</loc></sitemap></sitemapindex>");
            keeper.file("/pages.xml", "text/xml", site.sitemap("/unlinked"));

            explorer.discover(50);

            assertThat(explorer.pages()).containsExactly("/", "/unlinked");
            assertThat(stranger.requests()).isEmpty();
            assertThat(explorer.warnings).singleElement().asString().contains("/more.xml", "not read");
            assertThat(explorer.discovered().complete()).isFalse();
        }
    }

    @Test
    void anAddressThatLeadsOnIsNotedOnThePageThatItLeadsTo() {
        site.page(
                "/",
                "Home",
                "/by-status",
                "/by-header",
                "/by-canonical",
                "/rules?sort=1",
                "/slow",
                "/timed",
                "/thanks",
                "/team/",
                "/team");
        site.page("/rules", "Rules");
        site.page("/thanks", "Thank you", "<meta http-equiv=refresh content='10;url=/'>");
        site.page("/team", "Team");
        site.redirect("/by-status", "/");
        site.refresh("/by-header", "8; url=/rules");
        site.page("/by-canonical", "Rules", "<link rel=canonical href=/rules>");
        site.page("/rules?sort=1", "Rules", "<link rel=canonical href=/rules>");
        site.file("/slow", "text/html", "<meta http-equiv=refresh content=\"30 URL='/rules'\">We have moved.");
        site.page("/timed", "Timed", "<meta http-equiv=refresh content='900;url=/idle'>", ARTICLE);

        explorer.discover(50);
        explorer.discover(50);

        assertThat(explorer.pages()).containsExactlyInAnyOrder("/", "/rules", "/timed", "/thanks", "/team");
        assertThat(explorer.formerPaths()).containsOnlyKeys("/", "/rules").containsEntry("/", List.of("/by-status"));
        assertThat(explorer.formerPaths().get("/rules"))
                .containsExactlyInAnyOrder("/by-header", "/by-canonical", "/slow");
        assertThat(site.requests()).doesNotContain("/idle");
    }

    @Test
    void jumpMenusAndButtonsLeadToPagesButOtherListsAndActionsDoNot() {
        site.page(
                "/",
                "Home",
                "<select onchange='location = this.value'><option value=''>Choose<option value=beans.html>Beans</select>",
                "<select onchange=\"location.href='/crop/'+this.options[this.selectedIndex].value\"><option value=0>Choose<option value=peas>Peas</select>",
                "<select id=wired-by-script><option value=/leeks>Leeks<option value=Europe/London>Zone<option value=1.5>Size</select>",
                "<button onclick=\"window.open('/kale', 'w')\">Kale</button>",
                "<button onclick=\"if (confirm('Sure?')) location='/remove'\">Remove</button>");
        site.otherwise(url -> url.matches("/(robots|sitemap|favicon).*") ? null : FakeSite.html("Page " + url));

        explorer.discover(50);

        assertThat(explorer.pages()).containsExactlyInAnyOrder("/", "/beans.html", "/crop/peas", "/leeks", "/kale");
    }
}
