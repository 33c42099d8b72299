package org.dwiguna.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.evidence.Release;
import org.dwiguna.platform.CannotStart;
import org.dwiguna.rules.Conflicts;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. Only the commands that need the database start Quarkus. */
@QuarkusMain
@Command(name = "dwiguna", description = "Define, price, test and approve life insurance products.")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            WorkerCommand.class,
            CalculateCommand.class,
            VerifyCommand.class,
            CorrectionsCommand.class,
            PortfolioCommand.class,
            ExperienceCommand.class,
            ImportTableCommand.class,
            ImportLookupCommand.class,
            ImportProductsCommand.class,
            ExportProductsCommand.class,
            ExportVersionCommand.RateBook.class,
            ExportVersionCommand.Kjar.class,
            QuoteCommand.class,
            ImportProductsCommand.OfSets.class,
            ExportProductsCommand.OfSets.class,
            ImpactCommand.class,
            PaperCommands.Illustrate.class,
            PaperCommands.FilingPack.class,
            PaperCommands.SetLetterhead.class,
            ResetAdminCommand.class,
            AfterRestoreCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the release and its engine version.")
    boolean version;

    public static void main(String... arguments) {
        // Until Quarkus starts, every library's trace messages would be formatted and queued.
        Logger.getLogger("").setLevel(Level.WARNING);
        if (arguments.length > 0 && arguments[0].equals("calculate")) {
            // Drools is the slowest part to start, and needs nothing from the request.
            var rules = new Thread(Conflicts::prepare, "rules");
            rules.setDaemon(true);
            rules.start();
        }
        System.exit(commandLine(arguments).execute(arguments));
    }

    /** With only the command that the arguments name, if they name one: describing them all would slow every start. */
    static CommandLine commandLine(String... arguments) {
        var commands = new CommandLine(new Main());
        COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .findFirst()
                .<List<Class<?>>>map(List::of)
                .orElse(COMMANDS)
                .forEach(commands::addSubcommand);
        commands.getCommandSpec()
                .version("Dwiguna " + Release.VERSION + ", engine version " + Calculation.ENGINE_VERSION);
        return commands.setExpandAtFiles(false).setExecutionExceptionHandler(Main::report);
    }

    private static int report(Exception failure, CommandLine command, ParseResult parsed) {
        if (failure instanceof CannotStart) {
            command.getErr().println(failure.getMessage());
            return ExitCodes.CANNOT_START;
        }
        if (failure instanceof CommandFailure ended) {
            command.getErr().println(ended.getMessage());
            return ended.exitCode();
        }
        failure.printStackTrace(command.getErr());
        return ExitCodes.FAULT;
    }
}
