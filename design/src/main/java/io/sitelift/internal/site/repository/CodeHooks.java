package io.sitelift.internal.site.repository;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The few lines that make a repository's own code use the looks. Each change can be made twice, to the same effect. */
final class CodeHooks {
    private static final String LOOKS_START = "/* Looks, written by sitelift migrate-site */";
    private static final String PLAIN = ":where(:not(.arranged))";
    private static final Pattern DECORATE_MAIN =
            Pattern.compile("(?ms)^(?:export )?(?:async )?function decorateMain\\((\\w+)[^)]*\\) \\{.*?(?=^\\})");
    private static final Pattern DEFAULT_FUNCTION =
            Pattern.compile("(?m)^export default ((?:async )?function) ?(\\w*) ?\\(");
    private static final Pattern IMPORTS = Pattern.compile("(?ms)^import\\b[^;]*;[ \\t]*\\r?\\n");
    private static final Pattern SELECTORS = Pattern.compile("(?:^|(?<=[{}]))[^{};]*(?=\\{)");

    private CodeHooks() {}

    /** Empty if the script has no function decorateMain. */
    static Optional<String> scripts(String code) {
        if (code.contains("decorateSectionLooks")) {
            return Optional.of(code);
        }
        Matcher main = DECORATE_MAIN.matcher(code);
        if (!main.find()) {
            return Optional.empty();
        }
        String called = code.substring(0, main.end()) + "  decorateSectionLooks(" + main.group(1) + ", sectionLooks);\n"
                + code.substring(main.end());
        return Optional.of(
                withImports(
                        called,
                        "import { decorateSectionLooks } from './looks.js';\nimport sectionLooks from './section-looks.js';\n"));
    }

    /** The block's own function goes on serving the instances without a look. Empty if it cannot be found. */
    static Optional<String> blockScript(String code) {
        if (code.contains("withLooks(")) {
            return Optional.of(code);
        }
        String imports = "import { withLooks } from '../../scripts/looks.js';\nimport looks from './looks.js';\n";
        Matcher own = DEFAULT_FUNCTION.matcher(code);
        if (own.find()) {
            String name = own.group(2).isEmpty() ? "decoratePlain" : own.group(2);
            String unexported = own.replaceFirst("$1 " + name + "(");
            return Optional.of(withImports(unexported.stripTrailing(), imports) + "\n\nexport default withLooks(looks, "
                    + name + ");\n");
        }
        if (code.matches("(?s).*export\\s+(default|\\{[^}]*default).*")) {
            return Optional.empty();
        }
        return Optional.of((code.isBlank() ? imports : withImports(code.stripTrailing(), imports) + "\n")
                + "\nexport default withLooks(looks" + (code.isEmpty() ? "" : ", () => {}") + ");\n");
    }

    /** The block's own rules stay, for the instances without a look. */
    static String blockStyles(String block, String css, String looks) {
        String own = css.contains(LOOKS_START) ? css.substring(0, css.indexOf(LOOKS_START)) : css;
        Pattern name = Pattern.compile("\\." + Pattern.quote(block) + "(?![\\w-]|" + Pattern.quote(PLAIN) + ")");
        String scoped = SELECTORS
                .matcher(own)
                .replaceAll(selectors ->
                        Matcher.quoteReplacement(name.matcher(selectors.group()).replaceAll("$0" + PLAIN)));
        return (scoped.isBlank() ? "" : scoped.stripTrailing() + "\n\n") + LOOKS_START + "\n" + looks;
    }

    static String head(String html, String sheet) {
        return html.contains("/" + sheet)
                ? html
                : html.stripTrailing() + "\n<link rel=\"stylesheet\" href=\"/" + sheet + "\"/>\n";
    }

    private static String withImports(String code, String imports) {
        int end =
                IMPORTS.matcher(code).results().mapToInt(MatchResult::end).max().orElse(0);
        return code.substring(0, end) + imports + (end == 0 ? "\n" : "") + code.substring(end);
    }
}
