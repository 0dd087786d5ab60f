package io.sitelift.internal.url;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlTest {
    @ParameterizedTest
    @CsvSource({
        "HTTPS://Shop.Test:443/a b?x, https://shop.test",
        "http://[::1]:81, http://[::1]:81",
        "http://a.test@b.test/, http://b.test",
        "file:///a, ''",
        "http://a.test:99999/, ''"
    })
    void anOriginIsWhatABrowserWouldConnectTo(String url, String origin) {
        assertThat(Url.of(url).origin()).isEqualTo(origin);
    }

    @Property(seed = "1", tries = 300)
    void nothingAfterTheFirstSlashChangesTheOrigin(@ForAll String rest) {
        assertThat(Url.of("https://a.test/" + rest).origin()).isEqualTo("https://a.test");
    }

    @Test
    void anAddressWithAPasswordIsRefusedWithoutQuotingIt() {
        assertThatThrownBy(() -> SiteAddress.require("https://ed:hunter2@a.test/"))
                .hasMessageContaining("basicAuth")
                .hasMessageNotContaining("hunter2");
    }
}
