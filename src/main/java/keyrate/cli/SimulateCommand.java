package keyrate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import keyrate.cli.output.Format;
import keyrate.cli.output.SimulateOutput;
import keyrate.cli.output.Terminal;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.io.input.TextInput;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.Unused;
import keyrate.qubit.advice.Advice;
import keyrate.qubit.advice.Adviser;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.Simulation;
import keyrate.qubit.simulation.Step;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.text.DecimalMark;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** {@code simulate}: runs of the protocol with real bits. A run that aborts still exits with 0. */
final class SimulateCommand implements Command {
  private static final int MOST_RUNS = 100_000;

  /** Runs are computed and printed in batches of this many for each thread. */
  private static final int BATCH = 16;

  @Override
  public int run(Invocation invocation) {
    Parameters parameters =
        invocation.withOptions(
            QubitSchema.INSTANCE, invocation.fromScenario(QubitSubject.INSTANCE));
    Format format = invocation.format(Format.TEXT);
    int runs = invocation.number("runs", SimulateCommand::runs).orElse(1);
    Optional<Path> transcript = invocation.option("--transcript").map(TextInput::path);
    if (transcript.isPresent() && runs > 1) {
      String remedy = "leave out --runs, and pick the run with --seed";
      throw new BadInputException("a transcript holds one run, not " + runs + ": " + remedy);
    }
    RateResult result =
        invocation.compute(work -> Search.best(parameters.forRate(), work)).result();
    Simulation simulation = new Simulation(parameters, result);
    transcript.ifPresent(any -> simulation.requireBits());
    invocation.ignore(QubitSchema.INSTANCE, Unused.byRate(parameters));
    Optional<String> advice =
        invocation
            .compute(work -> new Adviser().advise(parameters, result, work))
            .map(Advice::text);
    long seed = parameters.get(Parameter.SEED);
    if (runs > 1) {
      many(invocation.terminal(), format, simulation, seed, runs, advice);
      return DONE;
    }
    Run run = one(invocation.terminal(), simulation, seed);
    transcript.ifPresent(file -> AtomicFile.write(file, Json.write(run.transcript())));
    invocation.report(format.render(run.columns(), () -> SimulateOutput.one(run, advice)));
    return DONE;
  }

  private static int runs(String typed) {
    DoublePredicate range = count -> count >= 1 && count <= MOST_RUNS && count == Math.rint(count);
    String allowed = "a whole number from 1 to " + MOST_RUNS;
    return (int) Values.number("runs", typed, range, allowed, DecimalMark.UNKNOWN, true);
  }

  private static Run one(Terminal terminal, Simulation simulation, long seed) {
    AtomicReference<Step> step = new AtomicReference<>(Step.ROUNDS);
    List<Step> steps = List.of(Step.values());
    return terminal.withProgress(
        () -> {
          Step now = Objects.requireNonNull(step.get());
          return Terminal.bar((double) steps.indexOf(now) / steps.size()) + " " + now.title();
        },
        () -> simulation.run(seed, Work.onThisThread(), step::set));
  }

  private static void many(
      Terminal terminal,
      Format format,
      Simulation simulation,
      long seed,
      int runs,
      Optional<String> advice) {
    Work work = new Work(ForkJoinPool.commonPool(), simulation.runsAtOnce());
    int batch = BATCH * simulation.runsAtOnce();
    AtomicInteger finished = new AtomicInteger();
    SimulateOutput output = new SimulateOutput(format);
    Function<Integer, Map<String, @Nullable Object>> row =
        index -> {
          Run run = simulation.run(Simulation.seedAfter(seed, index), work);
          finished.incrementAndGet();
          return run.columns();
        };
    terminal.withProgress(
        () ->
            Terminal.bar((double) finished.get() / runs) + " " + finished + " of " + runs + " runs",
        () -> {
          for (int from = 0; from < runs; from += batch) {
            List<Integer> indices =
                IntStream.range(from, Math.min(runs, from + batch)).boxed().toList();
            terminal.print(output.rows(work.map(indices, row)));
          }
          return finished;
        });
    terminal.print(output.end(simulation, advice));
  }
}
