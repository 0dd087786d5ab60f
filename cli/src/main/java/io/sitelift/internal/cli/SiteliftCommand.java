package io.sitelift.internal.cli;

import io.sitelift.internal.error.ExitStatus;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The root command: it holds the others. */
@Command(
        name = "sitelift",
        description = "Takes a legacy website to Adobe Edge Delivery Services.",
        footer = {"", "Examples:", "  sitelift demo", "  sitelift run https://www.example.com/", "  sitelift run --help"
        },
        mixinStandardHelpOptions = true,
        versionProvider = SiteliftCommand.Version.class,
        scope = ScopeType.INHERIT)
public final class SiteliftCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            RunCommand.class,
            StartAnalysisCommand.class,
            DiscoverCommand.class,
            AnalyzePageCommand.class,
            StatusCommand.class,
            BuildInventoryCommand.class,
            MapToEdsCommand.class,
            BuildMappingCommand.class,
            ImportContentCommand.class,
            MigrateSiteCommand.class,
            MigrateHeaderCommand.class,
            CaptureEdsCommand.class,
            MigrateBlockCommand.class,
            GeneratePageCommand.class,
            ExportCommand.class,
            DoctorCommand.class,
            InstallSkillsCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class);

    private SiteliftCommand() {}

    /** The version that the build wrote into the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = SiteliftCommand.class.getPackage().getImplementationVersion();
            return new String[] {"Sitelift " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    /** The whole command line, ready to execute. */
    public static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    /** With only the command that the arguments name, as reading every command's options takes a quarter of a second. */
    public static CommandLine commandLine(String[] arguments) {
        String wanted = arguments.length == 0 ? "" : arguments[0];
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command != CompletionCommand.class && command != CommandLine.HelpCommand.class)
                .filter(command -> command.getAnnotation(Command.class).name().equals(wanted))
                .toList();
        return commandLine(named.isEmpty() ? COMMANDS : named);
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        CommandLine root = new CommandLine(new SiteliftCommand());
        commands.forEach(root::addSubcommand);
        return root
                // An address or a selector may start with @, which must not name a file of arguments.
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, arguments) -> Failures.ofUsage(fault))
                .setExecutionStrategy(SiteliftCommand::execute);
    }

    private static int execute(CommandLine.ParseResult parsed) {
        Terminal terminal = Terminal.of(parsed.commandSpec());
        if (parsed.originalArgs().isEmpty()) {
            parsed.commandSpec().commandLine().usage(terminal.err());
            return ExitStatus.BAD_INPUT.code();
        }
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (CommandLine.ExecutionException e) {
            return Failures.ofCommand(Objects.requireNonNullElse(e.getCause(), e), terminal);
        } catch (VirtualMachineError e) {
            return Failures.ofCommand(e, terminal);
        }
    }
}
