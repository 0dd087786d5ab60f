package io.sitelift.internal.address;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.url.Url;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SitePathsTest {
    private static final String SITE = "https://example.com";

    @ParameterizedTest
    @CsvSource({
        "/, /",
        "/index.php, /",
        "/news/, /news/",
        "/news/Default.aspx, /news/",
        "/About_Us.html, /about-us",
        "/caf%C3%A9/Größe, /cafe/grosse",
        "/новости/1, /novosti/1",
        "/page.php?id=3, /page-id-3",
        "/?p=12, /p-12",
        "/#/team, /team",
        "/a;jsessionid=9F, /a",
        "/v1.2/100%, /v1-2/100"
    })
    void anAddressGetsAPathByEdsRules(String old, String path) {
        assertThat(SitePaths.pathFor(Url.of(SITE + old))).isEqualTo(path);
    }

    @Test
    void aValidPathIsKeptAndNoRedirectHidesADocument() {
        SitePaths paths = paths(List.of("/A.html", "/a", "/nav", "/b?id=1"));
        List.of("/A.html", "/a", "/nav", "/b?id=1").forEach(old -> paths.redirect(slug(old), SITE + old));

        assertThat(Stream.of("/A.html", "/a", "/nav").map(old -> paths.of(slug(old))))
                .containsExactly("/a-2", "/a", "/nav-2");
        assertThat(paths.redirects().rows()).containsExactly(List.of("/A.html", "/a-2"));
        assertThat(paths.notes(slug("/nav"))).map(Warning::code).containsExactly("collision", "no-redirect");
        assertThat(paths.notes(slug("/b?id=1"))).map(Warning::code).containsExactly("no-redirect");
    }

    @Property(tries = 200, seed = "6")
    void everyPageGetsAValidPathOfItsOwn(
            @ForAll @Size(max = 12)
                    Set<
                                    @Chars({'a', 'A', '/', '.', '-', '%', '2', '?', 'é', '結', ' ', '\\'})
                                    @StringLength(max = 6) String>
                            endings) {
        List<String> old = endings.stream().map(ending -> "/" + ending).toList();
        SitePaths paths = paths(old);

        assertThat(old)
                .map(address -> paths.of(slug(address)))
                .doesNotHaveDuplicates()
                .allMatch(path -> path.matches("/|(/[a-z0-9]+(-[a-z0-9]+)*)+/?"));
    }

    @Property(tries = 300, seed = "6")
    void anyAddressCanGoIntoAWordFile(@ForAll String ending) throws URISyntaxException {
        assertThat(new URI(Url.strict(SITE + "/" + ending)).getHost()).isEqualTo("example.com");
    }

    private static SitePaths paths(List<String> old) {
        return new SitePaths(
                SITE,
                old.stream()
                        .map(path -> new PageEntry(slug(path), SITE + path, null))
                        .toList());
    }

    private static String slug(String path) {
        return Digests.of(path);
    }
}
