package io.sitelift.internal.cli;

import io.sitelift.internal.model.Warning;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.status.Status;
import io.sitelift.internal.survey.NextStep;
import io.sitelift.internal.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project's status in words, as {@code status} prints it and {@code run} ends. */
final class StatusText {
    private static final int MOST_LISTED = 5;
    private static final int MOST_PROBLEMS = 10;

    private final Status status;
    private final Terminal terminal;

    private StatusText(Status status, Terminal terminal) {
        this.status = status;
        this.terminal = terminal;
    }

    static void print(Survey survey, Terminal terminal) {
        new StatusText(StatusCommand.status(survey), terminal).print();
    }

    /** Only the next step, for the end of another command. */
    static void printNext(Survey survey, Terminal terminal) {
        new StatusText(StatusCommand.status(survey), terminal).next();
    }

    private void print() {
        line(status.site() + " in " + status.project());
        list(
                "Failed and stale pages",
                status.problems(),
                MOST_PROBLEMS,
                page -> page.slug() + " (" + page.state().id() + ", " + page.code() + "): " + page.message());
        list(
                "Pages with warnings",
                status.warnings(),
                MOST_LISTED,
                page -> page.slug() + ": "
                        + page.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(", ")));
        list(
                "Pages to check in their review.html, the worst first",
                status.findings(),
                MOST_LISTED,
                page -> page.slug() + ": " + page.findings().get(0).message()
                        + (page.findings().size() > 1
                                ? " (and " + (page.findings().size() - 1) + " more)"
                                : ""));
        line("");
        status.deliverables().forEach(this::deliverable);
        Stream.of(status.imported(), status.design())
                .filter(file -> !file.state().equals("missing"))
                .forEach(this::deliverable);
        line("");
        figures();
        line("");
        next();
    }

    private void deliverable(Status.Deliverable file) {
        row(
                file.name(),
                switch (file.state()) {
                    case "missing" -> "not built yet";
                    case "stale" -> file.path() + " (stale)";
                    default -> file.path();
                });
    }

    private static String share(Status.Pages pages) {
        int percent = PlainText.percent(pages.total(), pages.found());
        if (pages.foundIsLowerBound()) {
            return "; the site has at least " + PlainText.count(pages.found(), "page")
                    + (pages.found() > pages.total() ? ", so the sample is at most " + percent + "%" : "");
        }
        return pages.found() > pages.total()
                ? "; a " + percent + "% sample of the " + PlainText.number(pages.found()) + " found"
                : "";
    }

    private void figures() {
        Status.Pages pages = status.pages();
        row(
                "Pages",
                PlainText.number(pages.done()) + " of " + PlainText.number(pages.total()) + " done"
                        + also(pages.pending(), "waiting") + also(pages.failed(), "failed")
                        + also(pages.stale(), "stale")
                        + share(pages));
        Status.Components components = status.components();
        if (components.instances() == 0) {
            return;
        }
        row(
                "Components",
                PlainText.number(components.instances()) + " of " + PlainText.count(components.types(), "type")
                        + ", in " + PlainText.count(components.templates(), "template"));
        Status.Mapped mapping = status.mapping();
        row(
                "Mappings",
                (components.pairs()
                                - mapping.unmapped().size()
                                - mapping.suggested().size()) + " confirmed"
                        + also(mapping.suggested().size(), "suggested")
                        + also(mapping.unmapped().size(), "unmapped"));
        if (mapping.unmapped().size() < components.pairs()) {
            row(
                    "Coverage",
                    "existing blocks cover " + mapping.instancesCoveredPercent() + "% of the components, and "
                            + mapping.pagesCoveredPercent() + "% of the pages wholly");
            List<String> custom = new ArrayList<>(mapping.gaps());
            custom.removeAll(mapping.toCopy());
            row("Custom work", custom.isEmpty() ? "none" : some(custom));
        }
        if (!mapping.toCopy().isEmpty()) {
            row("Blocks to copy", "for " + some(mapping.toCopy()));
        }
        if (!mapping.unused().isEmpty()) {
            row("Unused mappings", some(mapping.unused()));
        }
        if (!mapping.unmapped().isEmpty()) {
            row("Unmapped", some(mapping.unmapped()));
        }
    }

    private void next() {
        NextStep next = status.next();
        line(next.command() == null ? next.reason() : "Next: " + next.command());
        if (next.command() != null) {
            line("      " + next.reason());
        }
    }

    private <T> void list(String heading, List<T> items, int most, Function<T, String> words) {
        if (!items.isEmpty()) {
            line("");
            line(heading + ":");
            items.stream().limit(most).forEach(item -> line("  " + words.apply(item)));
        }
        if (items.size() > most) {
            line("  and " + PlainText.number(items.size() - most) + " more, which status --json lists");
        }
    }

    private static String some(List<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    private static String also(int number, String state) {
        return number == 0 ? "" : ", " + PlainText.number(number) + " " + state;
    }

    private void row(String name, String value) {
        line(String.format(Locale.ROOT, "%-17s%s", name, value));
    }

    private void line(String text) {
        terminal.say(PlainText.line(text));
    }
}
