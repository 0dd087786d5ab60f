package io.sitelift.internal.decide;

import io.sitelift.internal.catalogue.Suggester;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.prompt.Prompter;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Asks for the block of each pair that no person has decided. Every answer is saved as it is given. */
public final class MappingDialogue {
    private static final int PAGES_SHOWN = 5;
    private static final Set<String> SKIP = Set.of("s", "skip", "-");
    private static final Set<String> QUIT = Set.of("q", "quit");

    private final Survey survey;
    private final Suggester suggester;
    private final Prompter prompter;
    private final boolean authoring;
    private final Set<Pair> answered = new HashSet<>();

    /** With {@code authoring} it also asks for edsCapture and edsAuthoring. */
    public MappingDialogue(Survey survey, Suggester suggester, Prompter prompter, boolean authoring) {
        this.survey = survey;
        this.suggester = suggester;
        this.prompter = prompter;
        this.authoring = authoring;
    }

    /** Goes on until all is asked, the person quits or the input ends. Returns how many entries got an answer. */
    public int conduct() {
        Mappings mappings = Mappings.of(survey.project());
        Set<Pair> entriesAsked = new HashSet<>();
        List<Usage> open = survey.pairs().stream()
                .filter(usage -> mappings.lookup(usage.pair())
                        .map(entry -> entry.suggested() || (lacksCapture(entry) && entriesAsked.add(entry.pair())))
                        .orElse(true))
                .toList();
        prompter.say(
                open.isEmpty()
                        ? "Every type and variant has a confirmed mapping."
                        : "Enter takes the suggestion in [ ]. At a pair's first question, s skips it and q quits.");
        boolean goOn = true;
        for (int i = 0; goOn && i < open.size(); i++) {
            Usage usage = open.get(i);
            Mapping offer = Suggestions.standing(usage, mappings, suggester)
                    .orElseGet(() -> Suggestions.fresh(usage, mappings, suggester));
            introduce(usage, offer, (i + 1) + "/" + open.size());
            goOn = offer.suggested() ? decide(usage, offer) : describe(usage, offer);
        }
        return answered.size();
    }

    private boolean lacksCapture(Mapping entry) {
        return authoring && !entry.defaultContent() && (entry.edsCapture() == null || entry.edsAuthoring() == null);
    }

    private void introduce(Usage usage, Mapping offer, String position) {
        List<String> slugs = usage.slugs();
        prompter.say("");
        prompter.say("[" + position + "] " + usage.pair().id() + ": " + PlainText.count(usage.instances(), "instance")
                + " on " + PlainText.count(slugs.size(), "page"));
        prompter.say("  Pages: " + String.join(", ", slugs.subList(0, Math.min(PAGES_SHOWN, slugs.size())))
                + (slugs.size() > PAGES_SHOWN ? " and " + PlainText.number(slugs.size() - PAGES_SHOWN) + " more" : ""));
        prompter.say((offer.suggested() ? "  Suggestion: " : "  Mapped to: ") + offer.eds() + " ("
                + offer.match().id() + "). " + offer.notes());
    }

    /** The three questions. False once the person has quit or the input has ended. */
    private boolean decide(Usage usage, Mapping offer) {
        Optional<String> block = prompter.ask("EDS block", offer.eds());
        String command = block.orElse("quit").toLowerCase(Locale.ROOT);
        if (block.isEmpty() || QUIT.contains(command) || SKIP.contains(command)) {
            return SKIP.contains(command);
        }
        Mapping draft = withBlock(usage, offer, block.get());
        save(draft);
        Optional<Match> match = prompter.ask(
                "Match (direct, split, indirect, gap)", draft.match().id(), MappingDialogue::match);
        if (match.isEmpty()) {
            return false;
        }
        Mapping entry = draft.confirmed(match.get(), match.get() == draft.match() ? draft.notes() : "");
        save(entry);
        Optional<String> notes = prompter.ask(entry.notes().isEmpty() ? "Notes" : "Notes (- for none)", entry.notes());
        if (notes.isEmpty()) {
            return false;
        }
        Mapping whole = entry.confirmed(entry.match(), notes.get().equals("-") ? "" : notes.get());
        save(whole);
        return !authoring || whole.defaultContent() || describe(usage, whole);
    }

    /** It stays a suggestion until its match type is given too, so that the next run asks again. */
    private Mapping withBlock(Usage usage, Mapping offer, String typed) {
        boolean same = typed.equalsIgnoreCase(offer.eds());
        String eds =
                same ? offer.eds() : typed.equalsIgnoreCase(Mapping.DEFAULT_CONTENT) ? Mapping.DEFAULT_CONTENT : typed;
        EdsAuthoring table = offer.edsAuthoring();
        boolean proposed =
                offer.untouched() || suggester.authoring(offer.eds(), usage).equals(table);
        if (table == null || (!same && proposed)) {
            table = suggester.authoring(eds, usage);
        }
        return new Mapping(
                usage.pair().type(),
                usage.pair().variant(),
                eds,
                same ? offer.match() : suggester.likelyMatch(eds),
                same ? offer.pendingCopy().orElse(null) : suggester.toCopy(eds, Match.DIRECT),
                same ? offer.notes() : "",
                true,
                null,
                offer.edsCapture(),
                table);
    }

    private boolean describe(Usage usage, Mapping entry) {
        Mapping start =
                entry.edsAuthoring() == null ? entry.withAuthoring(suggester.authoring(entry.eds(), usage)) : entry;
        return new AuthoringDialogue(prompter, start, this::save).conduct();
    }

    private void save(Mapping entry) {
        Mappings.save(survey.project(), List.of(entry));
        answered.add(entry.pair());
    }

    private static Match match(String typed) {
        String start = typed.toLowerCase(Locale.ROOT);
        return Arrays.stream(Match.values())
                .filter(match -> match.id().startsWith(start))
                .findFirst()
                .orElseThrow(
                        () -> SiteliftException.badInput(
                                "Answer direct (the block fits), split (several blocks), indirect (after CSS or configuration) or gap (no block)."));
    }
}
