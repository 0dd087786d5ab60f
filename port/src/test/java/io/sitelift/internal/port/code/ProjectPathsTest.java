package io.sitelift.internal.port.code;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class ProjectPathsTest {
    @Property(seed = "7", tries = 300)
    void aRelativeSpecifierLeadsToItsFile(@ForAll("paths") String from, @ForAll("paths") String to) {
        assertThat(ProjectPaths.resolve(from, ProjectPaths.relative(from, to))).contains(to);
    }

    @Property(seed = "7", tries = 500)
    void noAddressLeadsOutOfTheProject(
            @ForAll("paths") String from,
            @ForAll @Chars({'.', '/', 'a', '\\', ':', '?'}) @StringLength(max = 14) String address) {
        assertThat(ProjectPaths.resolve(from, address).orElse("none").split("/", -1))
                .doesNotContain("..", "")
                .noneMatch(step -> step.contains("\\"));
    }

    @Provide
    Arbitrary<String> paths() {
        return Arbitraries.of("blocks", "scripts", "a", "b")
                .list()
                .ofMaxSize(3)
                .map(folders -> String.join("/", folders) + (folders.isEmpty() ? "" : "/") + "a.js");
    }
}
