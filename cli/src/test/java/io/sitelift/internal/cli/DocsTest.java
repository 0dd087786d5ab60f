package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the docs and the skills to the program. */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Path SKILLS = Path.of("src/main/resources/io/sitelift/internal/skills");
    private static final CommandLine PROGRAM = SiteliftCommand.commandLine();
    private static final Pattern CODE = Pattern.compile("(?s)```sh\\n(.*?)```|```.*?```|`([^`]+)`");
    private static final Pattern FLAG = Pattern.compile("(?<![\\w\"(-])--[a-z][a-z-]*");
    /** Those of ./check and Docker, and CSS's custom properties. */
    private static final Pattern OTHERS_FLAGS =
            Pattern.compile("--(fix|lint|soak|cluster|shm-size)|--(header|nav)-(?!selector).*");

    static List<Path> texts() throws IOException {
        return Stream.of(
                        List.of(ROOT.resolve("README.md"), ROOT.resolve("projects/README.md")),
                        Sitelift.files(ROOT.resolve("docs")),
                        Sitelift.files(SKILLS))
                .flatMap(List::stream)
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("texts")
    void everyCommandAndFlagThatATextNamesExists(Path file) throws IOException {
        assertThat(unknownIn(Files.readString(file))).isEmpty();
    }

    @Test
    void aCommandOrFlagThatDoesNotExistIsNoticed() {
        assertThat(
                        unknownIn(
                                "`sitelift analyse`, `status --all`, `--nope`, `aem up --x`\n```sh\n./sitelift run x \\\n --out y\n```"))
                .containsExactly("analyse", "--all", "--nope", "--out");
    }

    @ParameterizedTest
    @MethodSource("texts")
    void everyLinkLeadsToAFileAndItsHeading(Path file) throws IOException {
        Matcher link = Pattern.compile("]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)")
                .matcher(CODE.matcher(Files.readString(file)).replaceAll(""));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-')))
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void everyHelpHasAnExampleThatTheProgramTakes() {
        for (CommandLine command : commands()) {
            assertThat(examples(command))
                    .as(command.getCommandName())
                    .anyMatch(example -> example.contains("sitelift " + command.getCommandName()));
            examples(command)
                    .forEach(example ->
                            assertThat(unknownIn("`" + example + "`")).isEmpty());
        }
    }

    @Test
    void theReferenceOfCommandsIsTheProgramsOwn() throws IOException {
        Path page = ROOT.resolve("docs/commands.md");
        String text = Files.readString(page);
        String wanted = text.substring(0, text.indexOf("\n## "))
                + commands().stream().map(DocsTest::section).collect(Collectors.joining());
        if (System.getProperty("rebuild") != null) {
            Files.writeString(page, wanted);
        }

        assertThat(Files.readString(page)).as("Run this test with -Drebuild").isEqualTo(wanted);
    }

    @Test
    void theSkillsAreInstalledInTheirFormatAndAnEditedOneIsKept(@TempDir Path folder) throws IOException {
        assertThat(Sitelift.run("install-skills", "--to", folder).status()).isZero();
        for (String name : List.of(
                "start-analysis",
                "analyze-page",
                "map-to-eds",
                "capture-eds",
                "migrate-site",
                "migrate-header",
                "migrate-block",
                "generate-page")) {
            assertThat(Files.readString(folder.resolve(name + "/SKILL.md")))
                    .containsPattern("^---\nname: " + name + "\ndescription: [^:\n]{20,1024}\n")
                    .contains("sitelift " + name, "--json");
        }
        Path edited = Files.writeString(folder.resolve("map-to-eds/SKILL.md"), "ours");

        assertThat(Sitelift.run("install-skills", "--to", folder).err()).contains(edited + " was edited");
        assertThat(edited).hasContent("ours");
    }

    private static List<String> unknownIn(String markdown) {
        return CODE.matcher(markdown)
                .results()
                .map(code -> code.group(1) != null
                        ? code.group(1).replace("\\\n", " ")
                        : Objects.toString(code.group(2), "").replace('\n', ' '))
                .flatMap(code -> Stream.of(code.split("\n|&&| #")))
                .flatMap(DocsTest::unknownInLine)
                .toList();
    }

    private static Stream<String> unknownInLine(String line) {
        Matcher call = Pattern.compile("(?:^|[\\s/(])sitelift +([a-z][a-z-]*)").matcher(line);
        boolean called = call.find();
        String name = called ? call.group(1) : line.strip().split(" ")[0];
        CommandLine command = PROGRAM.getSubcommands().get(name);
        if (command == null && !name.startsWith("--")) {
            return called ? Stream.of(name) : Stream.empty();
        }
        List<CommandLine> owners = command == null ? commands() : List.of(command);
        return FLAG.matcher(line)
                .results()
                .map(MatchResult::group)
                .filter(flag -> command != null || !OTHERS_FLAGS.matcher(flag).matches())
                .filter(flag -> owners.stream()
                        .noneMatch(owner -> owner.getCommandSpec().optionsMap().containsKey(flag)));
    }

    private static List<CommandLine> commands() {
        return PROGRAM.getSubcommands().values().stream()
                .filter(command -> !command.getCommandName().equals("help"))
                .toList();
    }

    private static List<String> examples(CommandLine command) {
        return Stream.of(command.getCommandSpec().usageMessage().footer())
                .filter(line -> line.startsWith("  "))
                .map(String::strip)
                .toList();
    }

    private static String section(CommandLine command) {
        String rows = command.getCommandSpec().args().stream()
                .filter(argument ->
                        !(argument instanceof OptionSpec option && (option.usageHelp() || option.versionHelp())))
                .sorted(Comparator.comparing((ArgSpec argument) -> argument.isOption())
                        .thenComparing(DocsTest::label))
                .map(argument -> "| `" + cell(label(argument)) + "` | "
                        + cell(String.join(" ", argument.description())).replace("<", "\\<") + " |\n")
                .collect(Collectors.joining());
        return "\n## " + command.getCommandName() + "\n\n"
                + String.join(" ", command.getCommandSpec().usageMessage().description())
                + "\n\n```sh\n" + String.join("\n", examples(command)) + "\n```\n"
                + (rows.isEmpty() ? "" : "\n| Argument | Meaning |\n|---|---|\n" + rows);
    }

    private static String label(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel())
                : argument.paramLabel();
    }

    private static String cell(String text) {
        return text.replace("|", "\\|");
    }
}
