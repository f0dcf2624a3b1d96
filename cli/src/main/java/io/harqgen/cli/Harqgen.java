package io.harqgen.cli;

import io.harqgen.cli.check.ProveCommand;
import io.harqgen.cli.check.VerifyCommand;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Invocation;
import io.harqgen.cli.command.Terminal;
import io.harqgen.cli.command.WholeNumbers;
import io.harqgen.cli.describe.DescribeCommand;
import io.harqgen.cli.describe.DoctorCommand;
import io.harqgen.cli.describe.ListCommand;
import io.harqgen.cli.generate.BitstreamCommand;
import io.harqgen.cli.generate.ExportCommand;
import io.harqgen.cli.generate.GenerateCommand;
import io.harqgen.cli.link.LinkCommand;
import io.harqgen.cli.link.LteSettingsCommand;
import io.harqgen.cli.link.NrSettingsCommand;
import io.harqgen.cli.link.ReliabilityCommand;
import io.harqgen.cli.measure.BuildCommand;
import io.harqgen.cli.measure.EstimateCommand;
import io.harqgen.cli.measure.FitCommand;
import io.harqgen.cli.run.RunCommand;
import io.harqgen.cli.serve.ServeCommand;
import io.harqgen.fpga.DoesNotFit;
import io.harqgen.hdlgen.tool.ToolException;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.sim.verilator.RuleViolation;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: it holds the commands and turns failures into messages and exit statuses. */
@Command(
        name = "harqgen",
        description = "Generates, checks and measures FPGA cores for the bit processing of HARQ radio links.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Harqgen.Version.class,
        usageHelpWidth = 110,
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:success",
            "1:a check failed",
            "2:bad usage or input",
            "3:an outside tool is missing or failed"
        },
        subcommands = {
            ListCommand.class,
            DescribeCommand.class,
            GenerateCommand.class,
            RunCommand.class,
            ServeCommand.class,
            VerifyCommand.class,
            EstimateCommand.class,
            FitCommand.class,
            BuildCommand.class,
            ExportCommand.class,
            ProveCommand.class,
            BitstreamCommand.class,
            LinkCommand.class,
            ReliabilityCommand.class,
            LteSettingsCommand.class,
            NrSettingsCommand.class,
            DoctorCommand.class,
            AutoComplete.GenerateCompletion.class,
            CommandLine.HelpCommand.class
        })
public final class Harqgen implements Invocation {
    private final Terminal terminal;

    @Option(
            names = "--jar",
            scope = ScopeType.INHERIT,
            paramLabel = "FILE",
            description = "Adds the cores of a jar. Repeatable.")
    private List<Path> jars = new ArrayList<>();

    private Harqgen(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(execute(Terminal.system(), arguments));
    }

    /** Runs one command and returns its exit status. */
    static int execute(Terminal terminal, String... arguments) {
        try (terminal) {
            int status = WholeNumbers.readBy(new CommandLine(new Harqgen(terminal)))
                    .setOut(terminal.results())
                    .setErr(terminal.messages())
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((e, unused) -> badUsage(terminal, e))
                    .setExecutionExceptionHandler((e, command, parsed) -> failed(terminal, e))
                    .execute(arguments);
            return terminal.outputLost() && status == Exit.SUCCESS
                    ? failed(terminal, new InputException("cannot write the results; check that the disk has room"))
                    : status;
        } catch (OutOfMemoryError e) {
            return failed(
                    terminal,
                    new InputException("out of memory; use smaller sizes, or give Java more with JAVA_OPTS=-Xmx8g"));
        }
    }

    @Override
    public List<Path> jars() {
        return jars;
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    private static int badUsage(Terminal terminal, ParameterException e) {
        CommandLine command = e.getCommandLine();
        String problem = e.getMessage();
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                List<String> options = command.getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .toList();
                problem =
                        Names.unknown("option", word.split("=", 2)[0], options).getMessage();
            } else if (command.getParent() == null) {
                problem = Names.unknown(
                                "command", word, command.getSubcommands().keySet())
                        .getMessage();
            } else {
                problem = "unexpected " + Names.quote(word)
                        + (word.contains("=") ? "; put -p before each key=value" : "");
            }
        } else if (command.getParent() == null) {
            command.usage(terminal.messages());
            return Exit.BAD_INPUT;
        }
        terminal.error(problem + "\nSee '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static int failed(Terminal terminal, Exception e) {
        if (e instanceof InputException || e instanceof InvalidPathException) {
            terminal.error(String.valueOf(e.getMessage()));
            return Exit.BAD_INPUT;
        }
        if (e instanceof RuleViolation || e instanceof DoesNotFit) {
            terminal.error(String.valueOf(e.getMessage()));
            return Exit.CHECK_FAILED;
        }
        if (e instanceof ToolException) {
            terminal.error(String.valueOf(e.getMessage()));
        } else {
            terminal.error("internal error: " + e + "; HARQGEN_DEBUG=1 shows where");
        }
        if (System.getenv("HARQGEN_DEBUG") != null) {
            e.printStackTrace(terminal.messages());
        }
        return Exit.TOOL_FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "harqgen " + Objects.toString(Harqgen.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
