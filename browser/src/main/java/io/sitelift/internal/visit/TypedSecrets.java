package io.sitelift.internal.visit;

import io.sitelift.internal.config.BrowserRecipe;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.project.Project;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps a site-config.json out of git while a password or a token is typed into it. */
public final class TypedSecrets {
    private static final String IGNORED = "/1-site-inventory/site-config.json";
    private static final Pattern PUBLIC_HEADER =
            Pattern.compile("(?i)accept.*|referer|origin|dnt|cache-control|user-agent");
    private static final Pattern SECRET_NAME =
            Pattern.compile("(?i).*(auth|key|token|secret|pass|sess|sid|cookie|allow).*");
    private static final int TOKEN_LENGTH = 12;

    private TypedSecrets() {}

    /** Whether a header or a cookie looks like a way in, and not like a choice of language or layout. */
    public static boolean isSecret(String name, String value) {
        return !PUBLIC_HEADER.matcher(name).matches()
                && (SECRET_NAME.matcher(name).matches() || value.length() >= TOKEN_LENGTH);
    }

    public static void keepOutOfGit(Project project, SiteConfig config) {
        if (secretsOf(config).noneMatch(Secrets::isTypedIn)) {
            return;
        }
        Path file = project.root().resolve(".gitignore");
        String rules = Files.exists(file) ? new String(AtomicFiles.read(file), StandardCharsets.UTF_8) : "";
        if (rules.lines()
                .map(String::strip)
                .noneMatch(rule -> rule.endsWith("site-config.json") && !rule.matches("[#!].*"))) {
            AtomicFiles.write(
                    file,
                    rules + (rules.isEmpty() || rules.endsWith("\n") ? "" : "\n")
                            + "# It holds a password or a token. Write ${NAME} in its place, then remove these two lines.\n"
                            + IGNORED + "\n");
            project.warn(
                    "site-config.json holds a password or a token, so it was added to .gitignore. If git tracks it"
                            + " already, run git rm --cached on it. To share the file, write ${NAME} there and set that variable.");
        }
    }

    private static Stream<String> secretsOf(SiteConfig config) {
        BrowserRecipe browser = config.browser();
        Stream<String> passwords = Stream.concat(
                Stream.concat(
                                Stream.ofNullable(config.authentication().credentials()),
                                Stream.ofNullable(browser.basicAuth()))
                        .map(login -> Fields.text(login.password())),
                Stream.ofNullable(browser.proxy()).map(proxy -> Fields.text(proxy.password())));
        Stream<String> tokens = Stream.concat(
                        browser.headers().entrySet().stream(), browser.cookies().entrySet().stream())
                .filter(entry -> isSecret(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getValue);
        return Stream.concat(passwords, tokens);
    }
}
