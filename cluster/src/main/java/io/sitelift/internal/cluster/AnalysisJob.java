package io.sitelift.internal.cluster;

import io.sitelift.internal.analysis.AnalysisSummary;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.judge.SiteJudge;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.review.ReviewPages;
import io.sitelift.internal.survey.PageResult;
import io.sitelift.internal.visit.HostPace;
import io.sitelift.internal.work.Workers;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Does what {@code analyze-page --all} does, on a Spark cluster. Spark shares the pages out and retries what is lost. */
public final class AnalysisJob {
    /** The driver mostly waits for the store. */
    private static final int TRANSFERS = 16;

    private final JavaSparkContext spark;
    private final Assignment assignment;
    private final Store store;
    private final Project project;
    private final List<PageEntry> pages;
    private final SiteJudge judge;

    private AnalysisJob(JavaSparkContext spark, Assignment assignment) {
        this.spark = spark;
        this.assignment = assignment;
        store = assignment.store();
        project = assignment.unpack();
        SiteConfig config = project.config();
        if (config.pages().isEmpty() || config.sourceFolder() != null) {
            throw SiteliftException.badInput(
                    "The job needs a project that lists pages of a web site. Find them with: sitelift discover");
        }
        pages = config.pages();
        judge = new SiteJudge(project, assignment.options().visit().timeout());
        ClusterPlugin.keepTurns(new HostPace(assignment.options().visit().rate(config)));
    }

    public static void main(String[] arguments) {
        try {
            ExitStatus status = run(arguments);
            // On YARN, exiting with 0 before the main method has returned can count as a failure.
            if (status != ExitStatus.DONE) {
                System.exit(status.code());
            }
        } catch (SiteliftException e) {
            System.err.println(e.getMessage());
            System.exit(e.status().code());
        }
    }

    private static ExitStatus run(String[] arguments) {
        if (arguments.length != 1 || arguments[0].startsWith("-")) {
            throw SiteliftException.badInput(
                    "Name the project's folder. Example: spark-submit --jars driver-bundle.jar sitelift-job.jar hdfs:///sites/example-com");
        }
        SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "Sitelift");
        JobOptions options = JobOptions.of(conf);
        conf.set(
                "spark.plugins",
                (ClusterPlugin.class.getName() + "," + conf.get("spark.plugins", "")).replaceFirst(",$", ""));
        conf.set(
                "spark.executor.extraJavaOptions",
                "-Xss16m -Djava.awt.headless=true " + conf.get("spark.executor.extraJavaOptions", ""));
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            AnalysisSummary summary = new AnalysisJob(
                            spark, Assignment.read(arguments[0], spark.hadoopConfiguration(), options))
                    .analyse();
            System.out.println(summary.sentence());
            return summary.status();
        } catch (Exception e) {
            // Spark throws a checked exception that it does not declare, with the task's own as its cause.
            throw e instanceof SiteliftException own ? own : explain(e);
        }
    }

    private static RuntimeException explain(Exception fault) {
        return fault.getCause() instanceof SiteliftException onExecutor ? onExecutor : new IllegalStateException(fault);
    }

    private AnalysisSummary analyse() {
        Broadcast<Assignment> shared = spark.broadcast(assignment);
        AnalysisSummary summary = tasks(pages)
                .map(page -> ExecutorWork.of(shared.value()).analyse(page))
                .reduce(AnalysisSummary::plus);

        Map<PageEntry, WorkingCopy> copies = new ConcurrentHashMap<>();
        Workers.each(
                pages,
                TRANSFERS,
                page -> copies.put(page, new WorkingCopy(store, project, page).fetch(List.of(WorkingCopy.JUDGEMENT))));
        SiteJudge.Corrections due = judge.corrections();
        Set<String> repeated = due.repeated();
        tasks(due.pages()).foreach(page -> ExecutorWork.of(shared.value()).judgeAgain(page, repeated));

        Workers.each(copies.entrySet(), TRANSFERS, copy -> fetchResult(copy.getKey(), copy.getValue()));
        judge.finish(Runtime.getRuntime().availableProcessors());
        ReviewPages.write(project);
        Workers.each(copies.values(), TRANSFERS, WorkingCopy::send);
        return summary;
    }

    /** Templates, fragments and the review need each page's result and selectors, and only the names of its pictures. */
    private void fetchResult(PageEntry page, WorkingCopy copy) {
        copy.fetch(List.of(WorkingCopy.JUDGEMENT, "record/selectors.json", "components.json", "error.json"));
        PageComponents result = PageResult.read(project, page).result();
        if (result != null) {
            SiteJudge.pictures(result).forEach(copy::standIn);
        }
    }

    /** The pages by their places in the project's list. */
    private JavaRDD<Integer> tasks(List<PageEntry> wanted) {
        Set<PageEntry> chosen = Set.copyOf(wanted);
        List<Integer> positions = IntStream.range(0, pages.size())
                .filter(i -> chosen.contains(pages.get(i)))
                .boxed()
                .toList();
        return spark.parallelize(
                positions,
                1 + Math.max(0, positions.size() - 1) / assignment.options().pagesPerTask());
    }
}
