package io.sitelift.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderServerTest {
    @TempDir
    Path folder;

    @Test
    void onlyTheSitesOwnFilesAreServed() throws Exception {
        Path site = Files.createDirectories(folder.resolve("site/a b")).getParent();
        Files.writeString(site.resolve("a b/index.html"), "inside");
        Files.writeString(site.resolve(".env"), "hidden");
        Files.createSymbolicLink(site.resolve("link.txt"), Files.writeString(folder.resolve("outside.txt"), "outside"));
        try (FolderServer server = FolderServer.start(site, "")) {
            assertThat(get(server, "/a%20b/").body()).isEqualTo("inside");
            assertThat(get(server, "/a%20b").headers().firstValue("location")).contains("/a%20b/");
            for (String path : List.of("/.env", "/link.txt", "/%2e%2e/outside.txt", "/%00")) {
                assertThat(get(server, path).statusCode()).as(path).isEqualTo(404);
            }
        }
    }

    @Test
    void aPageIsServedBesideTheFolderOfThePagesBelowIt() throws Exception {
        Files.createDirectories(folder.resolve("blog"));
        Files.writeString(folder.resolve("blog.html"), "posts");
        try (FolderServer server = FolderServer.start(folder, "")) {
            assertThat(get(server, "/blog").body()).isEqualTo("posts");
        }
    }

    @Test
    void theSitemapOfTheLiveSiteGivesWayToAListOfTheFolder() throws Exception {
        Files.writeString(folder.resolve("index.html"), "");
        Files.writeString(folder.resolve("q&a.html"), "");
        Files.writeString(folder.resolve("sitemap.xml"), "<urlset><url><loc>https://live.test/</loc></url></urlset>");
        Files.writeString(folder.resolve("robots.txt"), "User-agent: *\nDisallow: /");
        try (FolderServer server = FolderServer.start(folder, "http://site.localhost")) {
            assertThat(get(server, "/robots.txt").body())
                    .isEqualTo("Sitemap: http://site.localhost/sitelift-pages.txt\n");
            assertThat(get(server, "/sitelift-pages.txt").body())
                    .isEqualTo("http://site.localhost/\nhttp://site.localhost/q&a.html\n");
        }
    }

    private static HttpResponse<String> get(FolderServer server, String path) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(server.origin() + path))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }
}
