package io.sitelift.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.snapshot.FullStyles;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.visit.TestSite;
import io.sitelift.internal.visit.VisitOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class FullRecordTest {
    private static final TestSite SITE = new TestSite();
    private static final String PANELS = """
            <title>Panels</title><h1>Questions about the garden</h1>
            <div role=tablist><button role=tab aria-selected=true>Spring</button><button role=tab>Summer</button><button role=tab>Autumn</button></div>
            <div><div role=tabpanel>Sow in Spring</div></div>
            <form action=/sent><h3><button aria-expanded=false aria-controls=one>Frost?</button></h3><div id=one></div></form>
            <h3><button aria-expanded=false aria-controls=two onclick="location = '/left'">Away?</button></h3><div id=two></div>
            <script>
              const tabs = document.querySelectorAll('[role=tab]');
              tabs.forEach((tab) => tab.onclick = () => {
                tabs.forEach((other) => other.ariaSelected = other === tab);
                document.querySelector('[role=tabpanel]').textContent = 'Sow in ' + tab.textContent;
              });
              document.querySelector('form button').onclick = async ({ target }) => {
                const open = target.ariaExpanded === 'false';
                target.ariaExpanded = open;
                one.innerHTML = open ? await (await fetch('/answer')).text() : '';
                document.forms[0].submit();
              };
            </script>""";

    private static Project project;
    private static SiteVisitor visitor;

    @BeforeAll
    static void start(@TempDir Path folder) {
        project = SITE.project(folder, "'exclusions': []");
        visitor = SiteVisitor.open(project, VisitOptions.DEFAULT);
    }

    @AfterAll
    static void stop() {
        visitor.close();
        SITE.close();
    }

    @Test
    void emptyPanelsAreOpenedAndRecordedHiddenWithoutSendingAFormOrLeaving() {
        SITE.serve("/answer", WireMock.ok("<p>Cover the seedlings</p>").withFixedDelay(100));

        Seen seen = Seen.at(visitor, project.config(), SITE.page("/panels", PANELS));

        assertThat(seen.text()).contains("Sow in Spring").doesNotContain("Sow in Summer", "Cover the");
        assertThat(seen.nodes().stream()
                        .map(node -> Fields.text(node.text()))
                        .filter(text -> text.matches("Sow in.*|Cover.*")))
                .containsExactly("Sow in Spring", "Sow in Summer", "Sow in Autumn", "Cover the seedlings");
        assertThat(SITE.hits("/sent") + SITE.hits("/left")).isZero();
        assertThat(seen.recording().snapshot().full()).isNull();
    }

    @Test
    void aFullRecordHasEachWidthsStylesStatesFontsAndBreakpoints() throws IOException {
        byte[] font = Files.readAllBytes(Path.of("src/test/resources/awkward/squares.ttf"));
        SITE.serve("/css/squares.ttf", WireMock.ok().withBody(font));
        SITE.serve("/css/site.css", WireMock.okForContentType("text/css", """
                @font-face { font-family: Squares; src: url(squares.ttf); font-weight: 700 }
                main { display: grid; grid-template-columns: 1fr 2fr; max-width: 80%; margin: auto; font-family: Squares }
                h1::after { content: "!"; color: #010203 }
                a { color: #00f; transition: color 9s } a:hover { color: #0f0 } a:focus-visible { outline: 3px solid }
                @media (max-width: 767.98px) { main { display: block } }
                @media (60em <= width) { h1 { margin: 0 } }"""));
        String url = SITE.page(
                "/styled",
                "<link rel=stylesheet href=" + SITE.elsewhere("/css/site.css")
                        + "><main><h1>Seeds</h1><a href=/more>More</a></main><script>document.title = innerWidth</script>");
        FullRecords records =
                new FullRecords(project, project.addPages(List.of(url)).get(0));

        records.update(visitor, List.of(1440, 390), false);
        records.update(visitor, List.of(390), false);

        Snapshot wide = records.at(1440).snapshot(records.at(1440).info().orElseThrow());
        Snapshot phone = records.at(390).snapshot(records.at(390).info().orElseThrow());
        FullStyles full = wide.full();
        assertThat(SITE.hits("/styled")).isEqualTo(2);
        assertThat(List.of(wide.title(), phone.title())).containsExactly("1440", "390");
        assertThat(Stream.of("display", "grid-template-columns", "max-width", "margin-left")
                        .map(name -> full.value(styled(wide, "main").own(), name)))
                .containsExactly("grid", "1fr 2fr", "80%", "auto");
        assertThat(phone.full().value(styled(phone, "main").own(), "display")).isEqualTo("block");
        assertThat(full.value(styled(wide, "h1").after(), "color")).isEqualTo("rgb(1, 2, 3)");
        assertThat(full.value(styled(wide, "a").hover(), "color")).isEqualTo("rgb(0, 255, 0)");
        assertThat(full.value(styled(wide, "a").focus(), "outline-width")).isEqualTo("3px");
        assertThat(full.breakpoints()).containsExactly(768, 960);
        assertThat(full.fonts())
                .singleElement()
                .satisfies(
                        face -> assertThat(records.fontFile(face).orElseThrow()).hasBinaryContent(font));
        assertThat(wide.nodes().toString()).doesNotContain("sitelift");
        assertThat(Seen.at(visitor, project.config(), url)
                        .recording()
                        .snapshot()
                        .title())
                .isEqualTo("1440");
    }

    @Test
    void whatWasAskedForIsPartOfTheFingerprint() {
        SiteConfig config = project.config();

        assertThat(Stream.of(
                                RecordRequest.inventory(config),
                                new RecordRequest(List.of(390), RecordRequest.Depth.INVENTORY),
                                new RecordRequest(List.of(1440), RecordRequest.Depth.FULL))
                        .map(request -> new RecordingSettings(config, false, request).fingerprint()))
                .doesNotHaveDuplicates()
                .startsWith(new RecordingSettings(config, false).fingerprint());
    }

    private static FullStyles.Styled styled(Snapshot snapshot, String tag) {
        return snapshot.full().elements().stream()
                .filter(element -> snapshot.nodes().get(element.node()).name().equals(tag))
                .findFirst()
                .orElseThrow();
    }
}
