package io.sitelift.internal.port.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.link.AutoBlocking;
import io.sitelift.internal.port.link.Dependency;
import io.sitelift.internal.port.link.Dependency.Kind;
import io.sitelift.internal.port.link.Dependency.Outcome;
import io.sitelift.internal.port.link.Libraries;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class ScriptPlanTest extends TwoProjects {
    @Test
    void whatTheTargetsRuntimeLacksIsLiftedOutWithOnlyWhatItNeeds() {
        source(SCRIPT, """
                import { loadCSS, label } from '../../scripts/lib-franklin.js';
                // import { ghost } from './ghost.js';

                export default (block) => loadCSS(label(block));
                """);
        source("scripts/lib-franklin.js", """
                /* Copyright the source */

                const PREFIX = 'x';
                function loadCSS(href, done) { done(href); }
                function unused() {}

                /** Names a block. */
                function label({ unused }) { return loadCSS(PREFIX + unused); }
                window.started = true;
                export { loadCSS, label, unused };
                """);

        Plan plan = plan();

        assertThat(text(plan, SCRIPT)).startsWith("""
                import { loadCSS } from '../../scripts/aem.js';
                import { label } from './lib-franklin-helpers.js';
                // import { ghost }""");
        assertThat(text(plan, "blocks/promo/lib-franklin-helpers.js")).isEqualTo("""
                /* Copyright the source */

                import { loadCSS } from '../../scripts/aem.js';

                const PREFIX = 'x';

                /** Names a block. */
                // eslint-disable-next-line import/prefer-default-export
                export function label({ unused }) { return loadCSS(PREFIX + unused); }
                """);
        assertThat(plan.analysis().dependencies())
                .filteredOn(found -> found.file().equals(SCRIPT))
                .extracting(Dependency::name, Dependency::kind, Dependency::outcome)
                .containsExactly(
                        tuple("loadCSS", Kind.EDS_CORE, Outcome.DIFFERS),
                        tuple("label", Kind.EDS_CORE, Outcome.BROUGHT));
    }

    @Test
    void theTargetsHelperIsUsedUnlessOnlyItsNameIsTheSame() {
        source(SCRIPT, "import { slug, make } from '../../scripts/index.js';\nexport default () => make(slug());\n");
        source("scripts/index.js", "export * from './utils.js';\n");
        source("scripts/utils.js", "export const slug = (text) => `${text}`;\nexport function make(tag, classes) {}\n");
        target(
                "scripts/dom.js",
                "export const slug = (text) =>\n  `${text}`; // same\nexport function make(html) {}\n");

        Plan plan = plan();

        assertThat(text(plan, SCRIPT))
                .contains("{ slug } from '../../scripts/dom.js'", "{ make } from '../../scripts/utils.js'");
        assertThat(text(plan, "scripts/utils.js")).contains("function make").doesNotContain("slug");
        assertThat(plan.analysis().dependencies())
                .extracting(Dependency::outcome)
                .containsOnly(Outcome.IN_TARGET, Outcome.BROUGHT);
    }

    @Test
    void circularImportsAreFollowedOnceAndReported() {
        source(SCRIPT, "import { even } from '../../scripts/even.js';\nexport default () => even(4);\n");
        source("scripts/even.js", "import { odd } from './odd.js';\n\nexport const even = (n) => !n || odd(n - 1);\n");
        source(
                "scripts/odd.js",
                "import { even } from './even.js';\n\nexport const odd = (n) => !!n && even(n - 1);\n");

        Plan plan = plan();

        assertThat(plan.files())
                .extracting(PortedFile::path)
                .containsExactly(SCRIPT, "scripts/even.js", "scripts/odd.js");
        assertThat(text(plan, "scripts/odd.js"))
                .startsWith("// eslint-disable-next-line import/no-cycle\nimport { even }");
        assertThat(plan.analysis().findings())
                .filteredOn(finding -> finding.topic() == CodeFinding.Topic.CYCLE)
                .extracting(CodeFinding::file)
                .containsExactly("scripts/even.js", "scripts/odd.js");
    }

    @Test
    void dynamicImportsBringBlocksAndHelpersToo() {
        source(SCRIPT, """
                export default async function decorate(block) {
                  const { open } = await import(`${window.hlx.codeBasePath}/blocks/modal/modal.js`);
                  import('../../scripts/utils.js').then((utils) => utils.track(open));
                  await import(block.dataset.module);
                }
                """);
        source("blocks/modal/modal.js", "export class open { #hidden = await_; }\nawait 1;\n");
        source("blocks/modal/modal.css", ".modal { background: url('/icons/x.svg'); }\n");
        source("icons/x.svg", "<svg/>");
        source("scripts/utils.js", "export function track() {}\nexport function other() {}\n");
        target("scripts/utils.js", "export function theirs() {}\n");

        Plan plan = plan();

        assertThat(plan.files())
                .extracting(PortedFile::path)
                .containsExactlyInAnyOrder(
                        SCRIPT,
                        "blocks/promo/utils-helpers.js",
                        "blocks/modal/modal.js",
                        "blocks/modal/modal.css",
                        "icons/x.svg");
        assertThat(text(plan, SCRIPT)).contains("import('./utils-helpers.js')", "codeBasePath}/blocks/modal");
        assertThat(text(plan, "blocks/promo/utils-helpers.js"))
                .contains("track")
                .doesNotContain("other");
        assertThat(plan.analysis().dependencies())
                .extracting(Dependency::name, Dependency::kind, Dependency::outcome)
                .contains(
                        tuple("open", Kind.OTHER_BLOCK, Outcome.BROUGHT),
                        tuple("", Kind.PROJECT_HELPER, Outcome.COMPUTED));
    }

    @Test
    void aVariableComesWithWhatFillsIt() {
        source(SCRIPT, "import { label } from '../../scripts/labels.js';\nexport default () => label('a');\n");
        source("scripts/labels.js", """
                let labels;
                const extra = new Map();
                extra.set('b', 'B');
                export async function load() { labels = await fetch('/labels.json'); }
                export const label = (key) => labels[key] ?? extra.get(key);
                export function unrelated() {}
                """);

        Plan plan = plan();

        assertThat(text(plan, "scripts/labels.js"))
                .contains("extra.set", "function load")
                .doesNotContain("unrelated");
        assertThat(plan.analysis().findings())
                .extracting(CodeFinding::topic, CodeFinding::subject)
                .contains(tuple(CodeFinding.Topic.STATE, "labels"));
    }

    @Test
    void whatNeitherProjectHasIsMissingAndBrokenCodeIsNamed() {
        source(
                SCRIPT,
                "import { a } from './a.js';\nimport b from './gone.js';\nimport c from 'chart';\nexport default [a, b, c];\n");
        source("blocks/promo/a.js", "export const other = 1;\n");
        source("blocks/promo/broken.js", "export default function ( {\n");

        Plan plan = plan();

        assertThat(plan.analysis().dependencies()).hasSize(3).allMatch(found -> found.outcome() == Outcome.MISSING);
        assertThat(plan.analysis().blockFiles())
                .filteredOn(file -> !file.fault().isEmpty())
                .extracting(Analysis.BlockFile::path)
                .containsExactly("blocks/promo/broken.js");
    }

    @Test
    void librariesPlaceholdersIconsAndAssumptionsAreListed() {
        source(SCRIPT, """
                export default async function decorate(block) {
                  await import('https://unpkg.com/chart@4/index.js');
                  const words = await fetchPlaceholders();
                  const { close } = words;
                  block.innerHTML = `<span class="icon icon-star" title="${words.readMore}"></span>`;
                  block.querySelector('h2').append(createOptimizedPicture('', '', false, [{ width: '750' }]));
                  if (block.querySelector('a[href$=".pdf"]')) fetch('/en/products.json');
                }
                """);
        source("icons/star.svg", "<svg/>");
        target("head.html", "<meta http-equiv=\"content-security-policy\" content=\"script-src 'self'\">");

        Analysis analysis = plan().analysis();

        assertThat(analysis.libraries())
                .extracting(Libraries.Library::npmPackage, Libraries.Library::allowed)
                .containsExactly(tuple("chart@4", false));
        assertThat(analysis.placeholders()).containsExactly("close", "readMore");
        assertThat(analysis.icons()).containsExactly(new Analysis.Icon("star", true, false));
        assertThat(analysis.findings())
                .extracting(CodeFinding::topic, CodeFinding::subject, CodeFinding::line)
                .containsExactly(
                        tuple(CodeFinding.Topic.PATH, "/en/products.json", 7),
                        tuple(CodeFinding.Topic.HEADING, "h2", 6),
                        tuple(CodeFinding.Topic.PICTURE, "750", 6),
                        tuple(CodeFinding.Topic.LINK, "[href$=\".pdf\"]", 7));
    }

    @Test
    void anAutoBlockingRuleJoinsTheTargetsOwnAfterTheSameStep() {
        source("scripts/scripts.js", """
                import { buildBlock } from './aem.js';

                const NAME = 'promo';
                function buildPromo(link) { link.replaceWith(buildBlock(NAME, '')); }
                function buildAutoBlocks(main) {
                  tidy(main);
                  const links = main.querySelectorAll('a[href*="/promos/"]');
                  links.forEach(buildPromo);
                }
                """);
        source("scripts/aem.js", "export function buildBlock(name) {}\n");
        target("scripts/aem.js", "export function buildBlock(name) {}\n");
        target(
                "scripts/scripts.js",
                "function buildAutoBlocks(main) {\r\n  try {\r\n    tidy(main);\r\n    last();\r\n  } catch {}\r\n}\r\n");

        Plan plan = plan();

        assertThat(text(plan, "scripts/scripts.js")).isEqualTo("""
                import { buildPromo } from '../blocks/promo/promo-auto-block.js';

                function buildAutoBlocks(main) {
                  try {
                    tidy(main);
                    const links = main.querySelectorAll('a[href*="/promos/"]');
                    links.forEach(buildPromo);
                    last();
                  } catch {}
                }
                """.replace("\n", "\r\n"));
        assertThat(plan.analysis().autoBlocking().get(0).links()).containsExactly("/promos/");
    }

    @Test
    void aRuleThatWouldBreakTheTargetsScriptIsLeftToAPerson() {
        source(
                "scripts/scripts.js",
                "function buildAutoBlocks(main) {\n  const made = buildBlock('promo', '');\n  main.append(made);\n}\n");
        target("scripts/scripts.js", "function buildAutoBlocks(main) {\n  const made = 0;\n}\n");

        Plan plan = plan();

        assertThat(plan.extended()).isEmpty();
        assertThat(plan.analysis().autoBlocking()).singleElement().satisfies(rule -> {
            assertThat(rule.state()).isEqualTo(AutoBlocking.State.BY_HAND);
            assertThat(rule.code()).contains("main.append(made);");
        });
    }
}
