package io.sitelift.internal.url;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.error.SiteliftException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SiteAddressTest {
    @Test
    void anAddressWithoutItsSchemeGetsOne() {
        assertThat(SiteAddress.parse("www.example.com/a")).isEqualTo("https://www.example.com/a");
        assertThat(SiteAddress.parse("localhost:8080")).isEqualTo("http://localhost:8080");
    }

    @Property(tries = 300, seed = "1")
    void whateverIsTypedBecomesAWebAddressOrIsRefusedClearly(@ForAll String typed) {
        String outcome;
        try {
            outcome = SiteAddress.parse(typed);
        } catch (SiteliftException refusal) {
            outcome = refusal.getMessage();
        }
        assertThat(outcome).matches("(?is)https?://.+|.*(is not a web address|holds a user name).*");
    }
}
