package io.sitelift.internal.prompt;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks questions line by line, which works alike on a terminal and through a pipe. */
public final class Prompter {
    private static final char ESCAPE = 0x1b;

    private final BufferedReader in;
    private final PrintWriter out;
    private final boolean echo;

    /** {@code echo} repeats each answer, as a terminal would, so that a piped dialogue reads the same. */
    public Prompter(Reader in, PrintWriter out, boolean echo) {
        this.in = new BufferedReader(in);
        this.out = out;
        this.echo = echo;
    }

    @SuppressWarnings("SystemConsoleNull") // On a JDK that always has a console, answers are merely not echoed.
    public static Prompter onStandardInput(PrintWriter out) {
        Console console = System.console();
        return console == null
                ? new Prompter(new InputStreamReader(System.in, StandardCharsets.UTF_8), out, true)
                : new Prompter(new InputStreamReader(System.in, inputCharset(console)), out, false);
    }

    public void say(String line) {
        out.println(PlainText.line(line));
        out.flush();
    }

    /** The answer, or {@code fallback} for an empty line. Empty when the input has ended. */
    public Optional<String> ask(String question, String fallback) {
        out.print(PlainText.line(question + (fallback.isEmpty() ? "" : " [" + fallback + "]")) + ": ");
        out.flush();
        String line = readLine();
        if (echo || line == null) {
            say(Fields.text(line));
        }
        if (line != null && line.indexOf(ESCAPE) >= 0) {
            say("  Arrow keys do not move in an answer. Type it again, and correct it with Backspace.");
            return ask(question, fallback);
        }
        return Optional.ofNullable(line)
                .map(typed -> typed.replace("\uFEFF", "").strip())
                .map(typed -> typed.isEmpty() ? fallback : typed);
    }

    /** Asks until {@code reading} accepts the answer; it refuses one with a {@link SiteliftException}. */
    public <T> Optional<T> ask(String question, String fallback, Function<String, T> reading) {
        while (true) {
            Optional<String> answer = ask(question, fallback);
            try {
                return answer.map(reading);
            } catch (SiteliftException refusal) {
                say("  " + refusal.getMessage());
            }
        }
    }

    /** Without a locale Java assumes ASCII, where terminals send UTF-8. */
    private static Charset inputCharset(Console console) {
        return console.charset().equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : console.charset();
    }

    private @Nullable String readLine() {
        try {
            return in.readLine();
        } catch (IOException e) {
            throw SiteliftException.badInput(
                    "Cannot read the answers: " + e.getMessage() + ". Give them as flags instead.", e);
        }
    }
}
