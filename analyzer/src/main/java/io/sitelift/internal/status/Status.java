package io.sitelift.internal.status;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Finding;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.Coverage;
import io.sitelift.internal.survey.MappingCheck;
import io.sitelift.internal.survey.NextStep;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Stamps;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a project stands. This is also the shape of {@code status --json}.
 *
 * @param problems the failed and the stale pages
 * @param findings the pages whose detection is in doubt, the worst first
 * @param warnings the pages whose record may not be whole
 * @param imported the import's report, which stands for its documents
 * @param design the design report, which stands for what migrate-site wrote
 */
public record Status(
        int formatVersion,
        String project,
        String site,
        Pages pages,
        Components components,
        Mapped mapping,
        List<Problem> problems,
        List<Doubt> findings,
        List<Warned> warnings,
        List<Deliverable> deliverables,
        @JsonProperty("import") Deliverable imported,
        Deliverable design,
        NextStep next) {
    /** {@code found} counts the site's known pages, listed or not; with {@code foundIsLowerBound} it may have more. */
    public record Pages(
            int total, int done, int pending, int failed, int stale, int found, boolean foundIsLowerBound) {}

    /** {@code pairs} counts types with their variants. */
    public record Components(int instances, int types, int pairs, int templates) {}

    /**
     * The lists hold pairs, as {@code type} or {@code type:variant}.
     *
     * @param toCopy those of the gaps that need only a block to be copied into the repository
     * @param unused the entries of component-mapping.json that apply to no component
     */
    public record Mapped(
            int instancesCoveredPercent,
            int pagesCoveredPercent,
            int pagesCovered,
            List<String> unmapped,
            List<String> suggested,
            List<String> gaps,
            List<String> toCopy,
            List<String> unused) {}

    /** A page that failed or is stale. */
    public record Problem(String slug, String url, PageSummary.State state, String code, String message) {

        public static final String RECORDING_CHANGED = "recording-settings-changed";
        public static final String DETECTION_CHANGED = "detection-settings-changed";
    }

    /** {@code review} is the page's review.html. */
    public record Doubt(String slug, String review, List<Finding> findings) {}

    /** A page's warnings. */
    public record Warned(String slug, List<Warning> warnings) {}

    /** {@code state} is current, stale or missing. */
    public record Deliverable(String name, String path, String state) {
        static Deliverable of(String name, Path file, String stamp) {
            return new Deliverable(
                    name,
                    file.toString(),
                    Stamps.isOn(file, stamp) ? "current" : Files.exists(file) ? "stale" : "missing");
        }

        boolean current() {
            return state.equals("current");
        }

        public boolean stale() {
            return state.equals("stale");
        }
    }

    /** {@code outdated} has the pages that are done, but under settings that have changed since. */
    public static Status of(Survey survey, List<Problem> outdated) {
        Project project = survey.project();
        Mappings mappings = Mappings.of(project);
        Coverage coverage = Coverage.of(survey, mappings);
        Pages pages = new Pages(
                survey.size(),
                count(survey, PageSummary.State.DONE) - outdated.size(),
                count(survey, PageSummary.State.PENDING),
                count(survey, PageSummary.State.FAILED),
                count(survey, PageSummary.State.STALE) + outdated.size(),
                survey.pagesFound(),
                survey.mayHaveMorePages());
        List<Deliverable> deliverables = deliverables(survey, mappings);
        Deliverable imported = imported(survey, mappings);
        Path designReport = project.designReport();
        Deliverable design = Deliverable.of(
                "Design", designReport, Files.exists(designReport) ? Stamps.ofDesign(survey, mappings) : "");
        long types = survey.pairs().stream()
                .map(usage -> usage.pair().type())
                .distinct()
                .count();
        Mapped mapped = new Mapped(
                coverage.instancePercent(),
                coverage.pagePercent(),
                coverage.coveredPages(),
                ids(coverage.unmapped()),
                ids(coverage.suggested()),
                ids(coverage.gaps()),
                ids(coverage.toCopy()),
                ids(MappingCheck.of(survey, mappings).unused()));
        List<Warned> warned = survey.pages(page -> !page.warnings().isEmpty()).stream()
                .map(page -> new Warned(page.slug(), page.warnings()))
                .toList();
        return new Status(
                JsonFiles.FORMAT_VERSION,
                project.root().toString(),
                survey.config().domain(),
                pages,
                new Components(
                        survey.instances(),
                        (int) types,
                        survey.pairs().size(),
                        survey.templates().size()),
                mapped,
                Stream.concat(troubles(survey), outdated.stream()).toList(),
                survey.doubtfulPages().stream()
                        .map(page -> doubt(project, page))
                        .toList(),
                warned,
                deliverables,
                imported,
                design,
                new NextSteps(project).after(pages, outdated, coverage, deliverables, imported, design));
    }

    private static List<Deliverable> deliverables(Survey survey, Mappings mappings) {
        Project project = survey.project();
        String inventory = Stamps.ofInventory(survey);
        String mapping = Stamps.ofMapping(survey, mappings);
        return List.of(
                Deliverable.of("Inventory", project.inventoryReport(), inventory),
                Deliverable.of("Overview", project.overviewReport(), inventory),
                Deliverable.of("Mapping", project.mappingReport(), mapping),
                Deliverable.of("Authoring guide", project.authoringGuide(), mapping));
    }

    /** The stamp takes a look at every record, so it is worked out only for an import that exists. */
    private static Deliverable imported(Survey survey, Mappings mappings) {
        Path report = survey.project().importReport();
        return Deliverable.of("Import", report, Files.exists(report) ? Stamps.ofImport(survey, mappings) : "");
    }

    private static Stream<Problem> troubles(Survey survey) {
        return survey
                .pages(page -> page.state() == PageSummary.State.FAILED || page.state() == PageSummary.State.STALE)
                .stream()
                .map(page -> new Problem(
                        page.slug(),
                        page.url(),
                        page.state(),
                        page.trouble().code(),
                        page.trouble().message()));
    }

    private static int count(Survey survey, PageSummary.State state) {
        return survey.pages(page -> page.state() == state).size();
    }

    private static List<String> ids(List<Pair> pairs) {
        return pairs.stream().map(Pair::id).toList();
    }

    private static Doubt doubt(Project project, PageSummary page) {
        return new Doubt(
                page.slug(), project.page(page.entry()).file(PageFolder.REVIEW).toString(), page.findings());
    }
}
