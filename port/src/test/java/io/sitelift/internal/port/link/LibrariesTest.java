package io.sitelift.internal.port.link;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibrariesTest {
    @ParameterizedTest
    @CsvSource({
        "https://cdn.jsdelivr.net/npm/swiper@11.1.0/swiper-bundle.min.js, swiper@11.1.0",
        "https://unpkg.com/@scope/chart@2/dist/index.js, @scope/chart@2",
        "https://esm.sh/v135/preact, preact",
        "//cdnjs.cloudflare.com/ajax/libs/gsap/3.12.5/gsap.min.js, gsap@3.12.5",
        "https://unpkg.com.example/lodash.js, ''"
    })
    void anAddressShowsItsPackage(String address, String name) {
        assertThat(Libraries.SHIPPED.npmPackage(address).orElse("")).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "object-src 'none' | script | true",
                "script-src 'nonce-aem' 'strict-dynamic' | script | true",
                "default-src 'strict-dynamic' | style | false",
                "default-src 'self' | script | false",
                "default-src 'self'; script-src https: | script | true",
                "script-src https:; script-src-elem 'self' | script | false",
                "script-src *.example.com | script | true",
                "script-src example.com | script | false",
                "script-src https://cdn.example.com/lib/ | script | true",
                "script-src https://cdn.example.com/other/ | script | false",
                "script-src cdn.example.com:8443 | script | false"
            })
    void aPolicyRulesAsABrowserDoes(String policy, String type, boolean allowed) {
        assertThat(new ContentPolicy(policy)
                        .on(type, "https://cdn.example.com/lib/a.js")
                        .allowed())
                .isEqualTo(allowed);
    }
}
