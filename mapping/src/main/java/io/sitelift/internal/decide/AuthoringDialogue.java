package io.sitelift.internal.decide;

import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.EdsCapture;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.prompt.Prompter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks for one entry's edsCapture and edsAuthoring. Each method returns false once the input has ended. */
final class AuthoringDialogue {
    private final Prompter prompter;
    private final Consumer<Mapping> saver;
    private Mapping entry;

    AuthoringDialogue(Prompter prompter, Mapping entry, Consumer<Mapping> saver) {
        this.prompter = prompter;
        this.entry = entry;
        this.saver = saver;
    }

    boolean conduct() {
        String url = prompter.ask("Sample page on the EDS dev server", capture().url())
                .orElse("q");
        if (url.matches("(?i)q|quit|s|skip|-")) {
            return !url.matches("(?i)q|quit");
        }
        keep(new EdsCapture(url, capture().selector(), capture().filename()));
        return ask(
                        "Selector of the block there",
                        capture().selector(),
                        answer -> keep(new EdsCapture(url, answer, capture().filename())))
                && askFileName()
                && ask(
                        "Block name, as editors type it",
                        table().blockName(),
                        answer -> keep(answer, table().notes(), table().fields()))
                && ask(
                        "Notes for editors",
                        table().notes(),
                        answer -> keep(table().blockName(), answer, table().fields()))
                && askFields();
    }

    private boolean askFileName() {
        Optional<String> answer =
                prompter.ask("Screenshot's file name", capture().filename(), AuthoringDialogue::fileName);
        answer.ifPresent(name -> keep(new EdsCapture(capture().url(), capture().selector(), name)));
        return answer.isPresent();
    }

    private boolean askFields() {
        String names = table().fields().stream().map(EdsAuthoring.Field::name).collect(Collectors.joining(", "));
        Optional<String> keep =
                names.isEmpty() ? Optional.of("no") : prompter.ask("Keep the fields " + names + "?", "yes");
        if (keep.isEmpty() || isYes(keep.get())) {
            return keep.isPresent();
        }
        prompter.say("  A name of - removes a field, and an empty one ends the list.");
        int index = 0;
        while (true) {
            boolean exists = index < table().fields().size();
            Optional<String> name =
                    prompter.ask("Field " + (index + 1), exists ? field(index).name() : "");
            if (name.isEmpty() || name.get().isEmpty() || (!exists && name.get().equals("-"))) {
                return name.isPresent();
            }
            if (name.get().equals("-")) {
                put(index, null);
            } else if (!askField(index++, name.get(), exists)) {
                return false;
            }
        }
    }

    private boolean askField(int index, String name, boolean exists) {
        EdsAuthoring.Field old =
                exists ? field(index) : new EdsAuthoring.Field(name, "text", "", false, "", null, null);
        String[] answers = {old.type(), old.example(), old.required() ? "yes" : "no", old.notes()};
        String[] questions = {
            "  Type (heading, text, image, icon, button, link, video)", "  Example", "  Required", "  Notes"
        };
        Runnable save = () -> put(
                index,
                new EdsAuthoring.Field(
                        name, answers[0], answers[1], isYes(answers[2]), answers[3], old.cell(), old.block()));
        save.run();
        for (int i = 0; i < questions.length; i++) {
            Optional<String> answer = prompter.ask(questions[i], answers[i]);
            if (answer.isEmpty()) {
                return false;
            }
            answers[i] = answer.get();
            save.run();
        }
        return true;
    }

    private boolean ask(String question, String fallback, Consumer<String> use) {
        Optional<String> answer = prompter.ask(question, fallback);
        answer.ifPresent(use);
        return answer.isPresent();
    }

    private EdsCapture capture() {
        String block = Catalogue.folderName(
                Mapping.blocksIn(entry.eds()).stream().findFirst().orElse(""));
        String file = Slugs.fileName(entry.pair().id().replace(':', '-')) + ".png";
        return Objects.requireNonNullElse(
                entry.edsCapture(),
                new EdsCapture("/drafts/sample", block.isEmpty() ? "main .block" : "main ." + block, file));
    }

    private EdsAuthoring table() {
        return Objects.requireNonNull(entry.edsAuthoring());
    }

    private EdsAuthoring.Field field(int index) {
        return table().fields().get(index);
    }

    private void put(int index, EdsAuthoring.@Nullable Field field) {
        List<EdsAuthoring.Field> fields = new ArrayList<>(table().fields());
        if (index < fields.size()) {
            fields.remove(index);
        }
        if (field != null) {
            fields.add(index, field);
        }
        keep(table().blockName(), table().notes(), fields);
    }

    private void keep(EdsCapture capture) {
        entry = entry.withCapture(capture);
        saver.accept(entry);
    }

    private void keep(String blockName, String notes, List<EdsAuthoring.Field> fields) {
        entry = entry.withAuthoring(new EdsAuthoring(blockName, notes, table().layout(), fields));
        saver.accept(entry);
    }

    private static boolean isYes(String answer) {
        return answer.matches("(?i)y|yes|true");
    }

    private static String fileName(String typed) {
        String stem = typed.replaceFirst("(?i)\\.png$", "");
        if (!Slugs.isSafe(stem)) {
            throw SiteliftException.badInput("That cannot name a file in eds-screenshots: " + Slugs.RULE + ".");
        }
        return stem + ".png";
    }
}
