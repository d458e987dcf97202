package keyrate.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.cli.output.OptionAdvice;
import keyrate.cli.output.Terminal;
import keyrate.cli.output.Usage;
import keyrate.io.input.InputGuard;
import keyrate.io.input.TextInput;
import keyrate.rate.BadInputException;
import keyrate.text.UserText;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command line: it picks the command, and turns any failure into one line and a status. */
public final class Cli {
  private final Terminal terminal;
  private final Consumer<Optional<Path>> window;

  Cli(Terminal terminal, Consumer<Optional<Path>> window) {
    this.terminal = terminal;
    this.window = window;
  }

  /** Runs the program. With no command it calls {@code window}, with the file to open if any. */
  public static int run(String[] args, Consumer<Optional<Path>> window) {
    return new Cli(Terminal.ofProcess(), window).execute(args);
  }

  int execute(String... args) {
    try {
      return dispatch(helpAsOption(args));
    } catch (RuntimeException | OutOfMemoryError e) {
      terminal.out().flush();
      terminal.notice("error: " + describe(e));
      if (List.of(args).contains("--debug")) {
        e.printStackTrace(terminal.err());
        terminal.err().flush();
      }
      return e instanceof BadInputException || e instanceof CommandLine.ParameterException
          ? Command.BAD_USAGE
          : Command.FAILED;
    }
  }

  /** Reads "help rate" as "rate --help". */
  private static String[] helpAsOption(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    Stream<String> command = Arrays.stream(args).filter(word -> !word.equals("help")).limit(1);
    return Stream.concat(command, Stream.of("--help")).toArray(String[]::new);
  }

  /** Lets an option be spelt like its column, as in --delta_alpha. */
  private static String withHyphens(String word) {
    int end = word.contains("=") ? word.indexOf('=') : word.length();
    return word.startsWith("--")
        ? word.substring(0, end).replace('_', '-') + word.substring(end)
        : word;
  }

  private static String describe(Throwable e) {
    if (e instanceof OutOfMemoryError) {
      return "out of memory: give Java more with -Xmx";
    }
    return e instanceof CommandLine.ParameterException
        ? e.getMessage() + " (see --help)"
        : OptionAdvice.on(e);
  }

  private static Map<String, Command> commands() {
    return Map.ofEntries(
        Map.entry("rate", new RateCommand()),
        Map.entry("optimize", new OptimizeCommand()),
        Map.entry("batch", new BatchCommand()),
        Map.entry("figure", new FigureCommand()),
        Map.entry("sweep", new SweepCommand()),
        Map.entry("reproduce", new ReproduceCommand()),
        Map.entry("verify", new VerifyCommand()),
        Map.entry("plan", new PlanCommand()),
        Map.entry("link", new LinkCommand()),
        Map.entry("simulate", new SimulateCommand()),
        Map.entry("key", new KeyCommand()),
        Map.entry("lesson", new LessonCommand()));
  }

  private int dispatch(String[] args) {
    // Building the parser takes time, which would delay the window.
    if (args.length == 0) {
      window.accept(Optional.empty());
      return Command.DONE;
    }
    Map<String, Command> commands = commands();
    CommandSpec spec = Usage.ofProgram();
    if (!args[0].startsWith("-")
        && !spec.subcommands().containsKey(args[0])
        && !args[0].matches(".*[./\\\\].*")
        && !Files.exists(TextInput.path(args[0]))) {
      List<String> names =
          spec.subcommands().keySet().stream().filter(commands::containsKey).toList();
      throw new BadInputException(
          "the command must be one of %s, not %s"
              .formatted(String.join(", ", names), UserText.quote(args[0])));
    }
    CommandLine line =
        new CommandLine(spec)
            .setExpandAtFiles(false)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    ParseResult parsed =
        line.parseArgs(Arrays.stream(args).map(Cli::withHyphens).toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      terminal.print("");
      return Command.DONE;
    }
    if (parsed.hasSubcommand()) {
      Command command =
          Objects.requireNonNull(commands.get(parsed.subcommand().commandSpec().name()));
      Invocation invocation = new Invocation(parsed.subcommand(), parsed, terminal);
      return InputGuard.around(
          () -> {
            invocation.guardInputs();
            invocation.explainReadings(command.lists());
            return command.run(invocation);
          });
    }
    window.accept(new Invocation(parsed, parsed, terminal).scenarioFile().map(TextInput::path));
    return Command.DONE;
  }
}
