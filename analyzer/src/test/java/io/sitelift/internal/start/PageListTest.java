package io.sitelift.internal.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageListTest {
    private static final String SITE = "https://www.example.com/";

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void aListReadsTheSameInEveryUsualEncoding(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = (mark ? "\uFEFF" : "")
                + "# first pages\r\n/café\r\n\r\n  about.html  # who we are\r\nexample.com/shop\r\n/café\r\n";
        Path file = Files.write(folder.resolve("pages.txt"), text.getBytes(Charset.forName(charset)));

        assertThat(PageList.read(file, SITE))
                .containsExactly(SITE + "café", SITE + "about.html", "https://example.com/shop");
    }

    @Test
    void aBadLineIsNamed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pages.txt"), "/a\nftp://example.com/b\n");

        assertThatThrownBy(() -> PageList.read(file, SITE))
                .hasMessageContaining("line 2")
                .hasMessageContaining("not a web address");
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
