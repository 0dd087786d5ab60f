package io.sitelift.internal.cluster;

import io.sitelift.internal.analysis.AnalysisSummary;
import io.sitelift.internal.analysis.PageAnalysis;
import io.sitelift.internal.analysis.PageOutcome;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.judge.SiteJudge;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.visit.SiteAccess;
import io.sitelift.internal.visit.SiteVisitor;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** One executor's share of the job. Its tasks share a login, and pass their browsers on, so that each core has one. */
final class ExecutorWork {
    private static @Nullable ExecutorWork current;

    private final JobOptions options;
    private final Store store;
    private final Project project;
    private final List<PageEntry> pages;
    private final SiteJudge judge;
    private final PageAnalysis analysis;
    private final Queue<SiteVisitor> idle = new ConcurrentLinkedQueue<>();
    private @Nullable SiteAccess access;

    private ExecutorWork(Assignment assignment) {
        options = assignment.options();
        store = assignment.store();
        project = assignment.unpack();
        SiteConfig config = project.config();
        pages = config.pages();
        judge = new SiteJudge(project, options.visit().timeout());
        analysis = new PageAnalysis(project, config, options.auth(), judge);
    }

    static synchronized ExecutorWork of(Assignment assignment) {
        if (current == null) {
            current = new ExecutorWork(assignment);
        }
        return current;
    }

    static synchronized void end() {
        if (current != null) {
            current.idle.forEach(SiteVisitor::close);
            current = null;
        }
    }

    /** Does for the page at this place in the list what analyze-page does. Doing it twice changes nothing more. */
    AnalysisSummary analyse(int position) {
        PageEntry page = pages.get(position);
        try (WorkingCopy copy = new WorkingCopy(store, project, page)) {
            copy.fetchAll();
            boolean due = !options.offline() && (options.force() || analysis.needsVisit(page));
            PageOutcome outcome = due ? analysis.judge(record(page)) : analysis.fromRecord(page);
            copy.send();
            return AnalysisSummary.NONE.with(outcome);
        }
    }

    void judgeAgain(int position, Set<String> repeated) {
        try (WorkingCopy copy = new WorkingCopy(store, project, pages.get(position))) {
            copy.fetchAll();
            judge.judge(pages.get(position), repeated);
            copy.send();
        }
    }

    private PageOutcome record(PageEntry page) {
        SiteVisitor visitor = Objects.requireNonNullElseGet(idle.poll(), this::newVisitor);
        try {
            return analysis.record(page, visitor);
        } finally {
            idle.add(visitor);
        }
    }

    private synchronized SiteVisitor newVisitor() {
        if (access == null) {
            access = SiteAccess.open(project, options.visit(), ClusterPlugin.sharedPace());
        }
        return access.visitor();
    }
}
