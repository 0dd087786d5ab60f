package io.sitelift.internal.port.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.judge.PortVerdict;
import io.sitelift.internal.port.style.Variable;
import io.sitelift.internal.port.style.Variable.Kind;
import io.sitelift.internal.port.style.Variable.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class StylePlanTest extends TwoProjects {
    private static final String GLOBAL = "styles/styles.css";

    @Test
    void eachPropertyIsMappedByNameOrByValueOrAdded() {
        source(STYLES, """
                .promo {
                  --own: 2;
                  color: var(--text-color);
                  background: var(--paper); /* var(--in-a-comment) */
                  & p { padding: var(--pad); font: var(--nowhere); width: var(--optional, 1px); }
                }
                """);
        source(GLOBAL, """
                :root { --text-color: #111; --paper: #FFF; --unit: 8px; --pad: calc(var(--unit) * 2); }
                @media (min-width: 900px) { :root { --pad: 40px; } }
                """);
        target(GLOBAL, ":root {\n  --text-color: navy;\n  --background-color: white;\n  --font-size: 8px;\n}\n");

        Plan plan = plan();

        assertThat(plan.analysis().variables())
                .extracting(Variable::name, Variable::kind, Variable::outcome, Variable::conflict)
                .containsExactlyInAnyOrder(
                        tuple("--own", Kind.LAYOUT, Outcome.OWN, false),
                        tuple("--text-color", Kind.COLOUR, Outcome.BY_NAME, true),
                        tuple("--paper", Kind.COLOUR, Outcome.BY_VALUE, false),
                        tuple("--pad", Kind.SPACING, Outcome.ADDED, false),
                        tuple("--unit", Kind.LAYOUT, Outcome.ADDED, false),
                        tuple("--nowhere", Kind.TYPE, Outcome.UNDEFINED, false),
                        tuple("--optional", Kind.LAYOUT, Outcome.FALLBACK, false));
        assertThat(text(plan, STYLES)).contains("background: var(--background-color);");
        assertThat(text(plan, GLOBAL)).isEqualTo("""
                :root {
                  --text-color: navy;
                  --background-color: white;
                  --font-size: 8px;

                  /* promo block */
                  --pad: calc(var(--unit) * 2);
                  --unit: 8px;
                }

                @media (width >= 900px) {
                  :root {
                    /* promo block */
                    --pad: 40px;
                  }
                }
                """);
    }

    @Test
    void aNameThatMeansAnotherKindOfThingInTheTargetIsAvoided() {
        source(STYLES, ".promo { color: var(--accent); }\n");
        source(GLOBAL, ":root { --accent: teal; }\n");
        target(GLOBAL, ":root { --accent: 4px; }\n");

        Plan plan = plan();

        assertThat(text(plan, STYLES)).contains("var(--promo-accent)");
        assertThat(plan.cssAdditions()).contains("--promo-accent: teal;");
    }

    @Test
    void siteWideStylesForTheBlocksControlsComeAlongInALayer() {
        source(SCRIPT, "export default (block) => { block.innerHTML = '<button></button><input>'; };\n");
        source(STYLES, ".promo { margin: 0; }\n");
        source(GLOBAL, ":root { --go: green; }\na, button:hover { color: var(--go); }\ninput, select { border: 0; }\n");
        target(GLOBAL, "input { border: 1px solid; }\nbutton { font: inherit; }\n");

        Plan plan = plan();

        assertThat(text(plan, STYLES))
                .endsWith("@layer defaults {\n  .promo button:hover {\n    color: var(--go);\n  }\n}\n");
        assertThat(plan.cssAdditions()).contains("--go: green;");
    }

    @Test
    void theButtonClassFollowsTheTargetsRuntime() {
        source(STYLES, ".promo .button-container, .promo .my-button-container { margin: 0; }\n");
        source(SCRIPT, "export default (block) => block.querySelector('p.button-container');\n");
        source("scripts/aem.js", "p.classList.add('button-container');\n");
        target("scripts/scripts.js", "p.className = 'button-wrapper';\n");

        Plan plan = plan();

        assertThat(text(plan, STYLES)).startsWith(".promo .button-wrapper, .promo .my-button-container");
        assertThat(text(plan, SCRIPT)).contains("'p.button-wrapper'");
    }

    @Test
    void hardCodedValuesAndLeaksAreFlaggedAndCountTowardsTheVerdict() {
        source(STYLES, """
                .promo {
                  color: tomato;
                  .inner { background: #123456; }
                }
                h5, .promo b { border: 1px solid rgb(1 2 3); margin: 24px; }
                @keyframes fade { from { opacity: 0; } }
                """);

        Analysis analysis = plan().analysis();

        assertThat(analysis.findings())
                .extracting(CodeFinding::topic, CodeFinding::line)
                .containsExactly(
                        tuple(CodeFinding.Topic.HEADING, 5),
                        tuple(CodeFinding.Topic.LEAK, 5),
                        tuple(CodeFinding.Topic.COLOUR, 2),
                        tuple(CodeFinding.Topic.COLOUR, 3),
                        tuple(CodeFinding.Topic.COLOUR, 5),
                        tuple(CodeFinding.Topic.SIZE, 5));
        assertThat(analysis.verdict().share().percent()).isEqualTo(50.0);
        assertThat(analysis.verdict().advice()).isEqualTo(PortVerdict.Advice.REWRITE);
    }
}
