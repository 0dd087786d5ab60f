package io.sitelift.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding and installing, on made-up machines whose installers are small scripts. */
class BrowserFinderTest {
    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path home;

    @Test
    void theVariableOutranksAnInstalledBrowser() throws IOException {
        Path installed = program("chromium", "");
        Path named = program("mine", "");

        assertThat(find(machine(Map.of(), true))).isEqualTo(installed);
        assertThat(find(machine(Map.of("SITELIFT_BROWSER", named.toString()), true)))
                .isEqualTo(named);
        assertThat(notices).isEmpty();
    }

    @Test
    void rootOnDebianInstallsThePackage() throws IOException {
        program(
                "apt-get",
                "case \"$*\" in install*chromium*) /bin/cp \"$0\" '" + home.resolve("chromium") + "';; esac");

        assertThat(find(machine(Map.of(), true))).isEqualTo(home.resolve("chromium"));
        assertThat(notices).singleElement().asString().contains("No Chromium", "Debian");
    }

    @Test
    void anyoneElseGetsPlaywrightsDownload() throws IOException {
        program(
                "playwright",
                "/bin/mkdir -p \"$PLAYWRIGHT_BROWSERS_PATH/c\" && /bin/cp \"$0\" \"$PLAYWRIGHT_BROWSERS_PATH/c/chrome\"");

        assertThat(find(machine(Map.of(), false))).isEqualTo(home.resolve(".cache/sitelift/browsers/c/chrome"));
    }

    @Test
    void aFailedInstallationEndsWithTheCommandThatCuresIt() throws IOException {
        program("playwright", "echo no network; exit 1");

        assertThatThrownBy(() -> find(machine(Map.of(), false)))
                .isInstanceOfSatisfying(
                        SiteliftException.class,
                        e -> assertThat(e.status().code()).isEqualTo(3))
                .hasMessageContaining("no network")
                .hasMessageEndingWith("sudo apt-get install -y chromium");
    }

    private Path find(Machine machine) {
        return new BrowserFinder(machine)
                .findOrInstall(new BrowserInstaller(
                        machine, () -> List.of(home.resolve("playwright").toString()), notices::add));
    }

    private Machine machine(Map<String, String> variables, boolean root) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("PATH", home.toString());
        return new Machine(environment, home, true, root);
    }

    private Path program(String name, String script) throws IOException {
        Path file = Files.writeString(home.resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}
