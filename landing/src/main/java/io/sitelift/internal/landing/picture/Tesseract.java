package io.sitelift.internal.landing.picture;

import io.sitelift.internal.browser.Machine;
import io.sitelift.internal.browser.Program;
import io.sitelift.internal.browser.Tool;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.model.Rect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the words in a picture with Tesseract, which it installs where it can. */
final class Tesseract {
    private static final Duration LIMIT = Duration.ofMinutes(10);

    private Tesseract() {}

    /** A word, with how sure Tesseract is of it, from 0 to 100. */
    record Word(String text, Rect rect, double confidence) {}

    static List<Word> read(Ink ink, Consumer<String> notices) {
        Program.Result result = Program.run(
                List.of(find(notices).toString(), "stdin", "stdout", "--psm", "11", "--dpi", "192", "tsv"),
                Path.of(""),
                ink.png(),
                LIMIT);
        if (result.status() != 0) {
            throw SiteliftException.missingOnMachine("Tesseract could not read the picture: " + result.ending()
                    + " Check that its English data is installed.");
        }

        return result.output()
                .lines()
                .map(line -> line.split("\t"))
                .filter(cells -> cells.length == 12 && cells[0].equals("5") && !cells[11].isBlank())
                .map(cells -> new Word(cells[11], box(cells, ink.scale()), Double.parseDouble(cells[10])))
                .toList();
    }

    private static Path find(Consumer<String> notices) {
        Machine machine = Machine.current();
        if (Program.find("tesseract").isEmpty() && machine.debian() && machine.root()) {
            notices.accept("Tesseract was not found. Installing Debian's tesseract-ocr package. This happens once.");
            Program.find("apt-get")
                    .map(Path::toString)
                    .ifPresent(apt -> Stream.of(List.of(apt, "update", "-qq"), Tool.TESSERACT.aptInstall(apt))
                            .forEach(command -> Program.run(command, Path.of(""), new byte[0], LIMIT)));
        }
        return Program.find("tesseract")
                .orElseThrow(() -> SiteliftException.missingOnMachine(
                        "Reading a picture needs Tesseract, which is not on the PATH. Run this, then try again:\n  "
                                + Tool.TESSERACT.cure(machine)));
    }

    private static Rect box(String[] cells, int scale) {
        int[] sides = Arrays.stream(cells, 6, 10)
                .mapToInt(cell -> Integer.parseInt(cell) / scale)
                .toArray();
        return new Rect(sides[0], sides[1], sides[2], sides[3]);
    }
}
