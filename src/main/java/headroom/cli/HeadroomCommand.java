package headroom.cli;

import headroom.cli.console.Subcommand;
import headroom.cli.console.Terminal;
import headroom.cli.desk.DecideCommand;
import headroom.cli.desk.DecisionsCommand;
import headroom.cli.desk.ExportOutagesCommand;
import headroom.cli.desk.ImportRequestsCommand;
import headroom.cli.desk.ReviewCommand;
import headroom.cli.engineering.CasesCommand;
import headroom.cli.engineering.CurveCommand;
import headroom.cli.engineering.LimitCommand;
import headroom.cli.engineering.NetworkCommand;
import headroom.cli.engineering.SimulateCommand;
import headroom.cli.files.AdvanceCommand;
import headroom.cli.files.ConvertCommand;
import headroom.cli.files.ExportCommand;
import headroom.cli.files.ImportNetworkCommand;
import headroom.cli.files.ImportSeriesCommand;
import headroom.cli.files.SupportCommand;
import headroom.cli.solve.AssessCommand;
import headroom.cli.solve.BenchCommand;
import headroom.cli.solve.ClusterCommand;
import headroom.cli.solve.ContingenciesCommand;
import headroom.cli.solve.FlowCommand;
import headroom.cli.solve.HorizonsCommand;
import headroom.cli.solve.OutageCommand;
import headroom.cli.solve.ReservesCommand;
import headroom.cli.solve.RiskCommand;
import headroom.cli.solve.ScheduleCommand;
import headroom.cli.solve.SeasonCommand;
import headroom.cli.solve.SecureCommand;
import headroom.message.Language;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.milp.SolverChoice;
import headroom.run.Version;
import headroom.table.InvalidStudyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The top of the command line: it opens the window, or hands over to a command. */
@Command(name = "headroom", resourceBundle = "messages.usage", mixinStandardHelpOptions = true, sortOptions = false)
public final class HeadroomCommand implements Callable<Integer> {
    private static final Logger LOG = Logger.getLogger(HeadroomCommand.class.getName());
    private static final String LANGUAGE = "--language";
    private static final int MISTYPED_LETTERS = 2;

    private final Consumer<Optional<Path>> window;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "STUDY", descriptionKey = "windowStudy")
    private @Nullable Path study;

    @Option(names = LANGUAGE, paramLabel = "en|fr", scope = ScopeType.INHERIT, descriptionKey = "language")
    String language = "";

    @Option(names = "--solver", paramLabel = "auto|highs|scip", scope = ScopeType.INHERIT, descriptionKey = "solver")
    private SolverChoice solver = SolverChoice.AUTO;

    private HeadroomCommand(Consumer<Optional<Path>> window) {
        this.window = window;
    }

    /**
     * Runs one command line and gives its exit status. It never throws.
     *
     * @param window shows the window, and returns when that has closed
     */
    public static int run(Terminal terminal, Consumer<Optional<Path>> window, String... arguments) {
        LOG.info("Headroom " + Version.text() + " started: " + String.join(" ", arguments));
        int status = execute(terminal, window, arguments);
        LOG.info("Exit status " + status);
        return status;
    }

    private static int execute(Terminal terminal, Consumer<Optional<Path>> window, String... arguments) {
        try {
            applyLanguage(arguments);
            HeadroomCommand top = new HeadroomCommand(window);
            CommandLine line = new CommandLine(top);
            line.addSubcommand(new ConvertCommand().using(terminal))
                    .addSubcommand("monitor", new ReservesCommand(false).using(terminal))
                    .addSubcommand("restore", new ReservesCommand(true).using(terminal));
            Stream.of(
                            new ScheduleCommand(),
                            new HorizonsCommand(),
                            new OutageCommand(),
                            new AssessCommand(),
                            new SeasonCommand(),
                            new DecideCommand(),
                            new DecisionsCommand(),
                            new ReviewCommand(),
                            new ImportRequestsCommand(),
                            new ExportOutagesCommand(),
                            new RiskCommand(),
                            new AdvanceCommand(),
                            new NetworkCommand(),
                            new FlowCommand(),
                            new ContingenciesCommand(),
                            new SecureCommand(),
                            new CurveCommand(),
                            new ExportCommand(),
                            new ImportSeriesCommand(),
                            new ImportNetworkCommand(),
                            new CasesCommand(),
                            new ClusterCommand(),
                            new SimulateCommand(),
                            new BenchCommand(),
                            new SupportCommand())
                    .forEach(command -> line.addSubcommand(command.using(terminal)));
            String version = "Headroom " + Version.text();
            line.getCommandSpec().version(version);
            for (CommandLine command : line.getSubcommands().values()) {
                command.getCommandSpec().mixinStandardHelpOptions(true).version(version);
            }
            // An expression may start with a minus, even with -h, so this command has no short options.
            line.addSubcommand(
                    new CommandLine(new LimitCommand().using(terminal)).setUnmatchedOptionsArePositionalParams(true));
            return line.setResourceBundle(line.getResourceBundle())
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setExpandAtFiles(false)
                    .setPosixClusteredShortOptionsAllowed(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionStrategy(parsed -> {
                        top.solver.choose();
                        return new CommandLine.RunLast().execute(parsed);
                    })
                    .setParameterExceptionHandler((e, given) -> misused(terminal, e))
                    .setExecutionExceptionHandler((e, command, parsed) -> failed(terminal, e))
                    .execute(arguments);
        } catch (RuntimeException | Error e) {
            return failed(terminal, e);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Ahead of the parser, whose help and complaints are in that language already. */
    private static void applyLanguage(String... arguments) {
        for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
            if (arguments[i].startsWith(LANGUAGE + "=")) {
                chooseLanguage(arguments[i].substring(LANGUAGE.length() + 1));
            } else if (arguments[i].equals(LANGUAGE) && i + 1 < arguments.length) {
                chooseLanguage(arguments[i + 1]);
            }
        }
    }

    private static void chooseLanguage(String tag) {
        Message why = Message.of("study.notAChoice", tag, "en, fr");
        Language chosen = Language.of(tag).orElseThrow(() -> new UserException("cli.badOption", LANGUAGE, tag, why));
        chosen.choose();
    }

    @Override
    public Integer call() {
        if (study != null && !Files.exists(study)) {
            throw new UserException(unknown(spec.commandLine(), study.toString()));
        }
        window.accept(Optional.ofNullable(study));
        return Subcommand.DONE;
    }

    private static Message unknown(CommandLine line, String word) {
        LevenshteinDistance distance = new LevenshteinDistance(MISTYPED_LETTERS);
        Set<String> names = line.getSubcommands().keySet();
        return names.stream()
                .filter(name -> distance.apply(name, word.toLowerCase(Locale.ROOT)) >= 0)
                .findFirst()
                .map(name -> Message.of("cli.mistyped", word, name))
                .orElse(Message.of("cli.unknown", word, String.join(", ", names)));
    }

    private static int misused(Terminal terminal, ParameterException e) {
        CommandLine line = e.getCommandLine();
        Path study = line.getCommand() instanceof HeadroomCommand top ? top.study : null;
        boolean noCommand = study != null && !Files.exists(study);
        terminal.say("cli.error", noCommand ? unknown(line, String.valueOf(study)) : String.valueOf(e.getMessage()));
        terminal.say("cli.seeHelp", line.getCommandSpec().qualifiedName());
        return Subcommand.BAD_INPUT;
    }

    private static int failed(Terminal terminal, Throwable failure) {
        LOG.log(Level.WARNING, "The command failed", failure);
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidStudyException invalid) {
                terminal.report(invalid.problems());
                terminal.err().println(invalid.reason().text());
                return Subcommand.BAD_INPUT;
            } else if (cause instanceof UserException refusal) {
                terminal.say("cli.error", refusal.getMessage());
                return Subcommand.BAD_INPUT;
            } else if (cause instanceof OutOfMemoryError) {
                terminal.error("cli.outOfMemory");
                return Subcommand.FAILED;
            }
        }
        terminal.error("cli.fault", failure);
        if (System.getenv("HEADROOM_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
        return Subcommand.FAILED;
    }
}
