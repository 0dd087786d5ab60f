package io.sitelift.internal.port.link;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.code.Styles;
import io.sitelift.internal.port.link.Dependency.Outcome;
import java.util.regex.Pattern;

/** Follows what code names without importing it: icons, style sheets, classic scripts, fonts and other blocks. */
record Assets(Linker linker, BlockFiles ported, EdsProject source, EdsProject target) {
    private static final Pattern ICON_CLASS = Pattern.compile("(?<![\\w/-])icon-([\\w-]+)(?![\\w$-])");
    private static final Pattern ICON_FILE = Pattern.compile("/icons/([\\w-]+)\\.svg");
    private static final Pattern PATH_IN_MARKUP = Pattern.compile("(?<=[\"'(}])/[\\w./-]+\\.\\w{2,5}(?=[\"')?#])");

    void takeStyles(String path) {
        if (!ported.styles.add(path)) {
            return;
        }
        Styles styles = source.styles(path);
        styles.marks()
                .filter(mark -> mark.kind() == Styles.Kind.URL)
                .forEach(mark -> address(source.code(path), mark.start(), mark.text(), false));
        styles.selectors()
                .flatMap(selector -> ICON_CLASS.matcher(selector).results())
                .map(found -> found.group(1))
                .filter(this::isDrawn)
                .forEach(this::icon);
    }

    void follow(Code code, Script.Literal literal) {
        String text = literal.text();
        if (literal.receiver().equals("buildBlock") && source.files().hasBlock(text)) {
            block(code, literal.start(), text);
        }
        boolean setsIcon = text.matches("(?s).*(?<![\\w.-])icon(?![\\w-]).*")
                || code.text()
                        .substring(Math.max(0, literal.start() - 10), literal.start())
                        .contains("'icon'");
        ICON_CLASS
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(name -> setsIcon || isDrawn(name))
                .forEach(this::icon);
        if (text.matches("(\\$\\{}|\\.{0,2}|https?:)/\\S+")) {
            address(code, literal.start(), text, literal.receiver().matches("(.*\\.)?(loadScript|loadCSS)"));
        } else {
            PATH_IN_MARKUP.matcher(text).results().forEach(path -> address(code, literal.start(), path.group(), false));
        }
    }

    private void block(Code code, int position, String block) {
        if (!block.equals(ported.block())) {
            boolean present = target.files().hasBlock(block);
            String advice = present
                    ? "It builds this block, and will get the target's."
                    : "It builds this block, which comes along.";
            ported.findings.add(CodeFinding.at(CodeFinding.Topic.BLOCK, code, position, block, advice));
            if (!present) {
                linker.takeBlock(block);
            }
        }
    }

    private void address(Code code, int position, String address, boolean loaded) {
        if (ProjectPaths.isRemote(address)) {
            if (loaded || Libraries.SHIPPED.isLibrary(address)) {
                note(code, position, address, Outcome.REMOTE);
            }
            return;
        }
        ICON_FILE.matcher(address).results().forEach(found -> ported.icons.add(found.group(1)));
        ProjectPaths.resolve(code.path(), address).ifPresent(path -> {
            boolean isCode = path.endsWith(".css") || ProjectPaths.isScript(path);
            boolean theirs = target.files().has(path) && !ported.inBlocks(path);
            // Pages are content, and a second copy of the runtime would start the page twice.
            boolean ours =
                    source.files().has(path) && !path.endsWith(".plain.html") && !Conventions.SHIPPED.startsPage(path);
            if (isCode && (ours || loaded) && !ported.inBlocks(path)) {
                note(code, position, path, theirs ? Outcome.IN_TARGET : ours ? Outcome.BROUGHT : Outcome.MISSING);
            }
            if (ours && !theirs && path.endsWith(".css")) {
                takeStyles(path);
            } else if (ours && !theirs && !ported.inBlocks(path)) {
                ported.assets.add(path);
            }
        });
    }

    private void icon(String name) {
        ported.icons.add(name);
        if (isDrawn(name) && !target.files().has(ProjectPaths.iconFile(name))) {
            ported.assets.add(ProjectPaths.iconFile(name));
        }
    }

    private boolean isDrawn(String icon) {
        return source.files().has(ProjectPaths.iconFile(icon));
    }

    private void note(Code code, int position, String module, Outcome outcome) {
        boolean remote = outcome == Outcome.REMOTE;
        ported.dependencies.add(new Dependency(
                code.path(),
                code.lineAt(position),
                module,
                "",
                true,
                remote ? Dependency.Kind.OUTSIDE_LIBRARY : Imports.kindOf(module, ported.block()),
                outcome,
                remote || outcome == Outcome.MISSING ? "" : module,
                outcome == Outcome.MISSING ? "Neither project has this file." : ""));
    }
}
