package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.figure.draw.OwnWords;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitSweeps;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.scenario.CommandLines;
import keyrate.scenario.SeenFigure;
import keyrate.scenario.Subjects;
import keyrate.scenario.TableFormat;
import keyrate.search.Plan;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import keyrate.subject.ViewState;
import keyrate.subject.sweep.Sweepable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A copied command gives what the window showed. */
class CopiedCommandTest {
  @TempDir Path folder;

  private static Scenario scenario(String settings) {
    return Subjects.START.with(
        QubitSchema.INSTANCE,
        QubitSchema.INSTANCE.readPairs(Subjects.START.values(QubitSchema.INSTANCE), settings));
  }

  private static Run run(CommandLines.Line line, String more) {
    assertThat(line.needsFile()).as(line.text()).isFalse();
    return Run.piped(
        "",
        line.text()
                .replaceFirst("^keyrate-explorer ", "")
                .replaceFirst(" --out .*", "")
                .replace("\"", "")
            + more);
  }

  @Test
  void freshWindowNamesItsTangents() {
    CommandLines.Line line = CommandLines.ofResult("rate", Subjects.START, "");
    assertThat(line.text()).isEqualTo("keyrate-explorer rate --n 1e5 --tangents 12");
    assertThat(run(line, " --format csv").row()).containsEntry("key_length", "50200");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "protocol=six-state bound=exact method=tight",
        "points=0.02,0.04 gamma=0.1 delta_alpha=0.01 seed=-4",
        "ec_bits=20000 ec_efficiency=1.3 gamma=0.1 key_bits=50 honest_qber=1%"
      })
  void eachResultHasItsCommand(String settings) {
    Scenario scenario = scenario(settings);
    long key = Keyrate.rate(scenario.values(QubitSchema.INSTANCE)).keyLength();
    assertThat(run(CommandLines.ofResult("rate", scenario, ""), " --format csv").clean().row())
        .containsEntry("key_length", Long.toString(key));
    Plan plan = Keyrate.plan(QubitSchema.planInputs(scenario.values(QubitSchema.INSTANCE)));
    assertThat(run(CommandLines.ofResult("plan", scenario, ""), " --format csv").clean().row())
        .containsEntry("key_length", Long.toString(plan.result().keyLength()));
    assertThat(run(CommandLines.ofResult("simulate", scenario, ""), " --format csv").row())
        .containsEntry(
            "seed", scenario.values(QubitSchema.INSTANCE).get(Parameter.SEED).toString());
  }

  @Test
  void numberThatCouldBeMisreadIsNot() {
    Link link = Link.DEFAULTS.with(LinkParameters.DISTANCE, 12.125);
    assertThat(
            run(
                    CommandLines.ofResult("link", Scenario.of(LinkSchema.INSTANCE, link), ""),
                    " --format csv")
                .row())
        .containsEntry("distance", "12.125");
  }

  static Stream<FigureKind<?>> figures() {
    return Stream.concat(
        Subjects.figures().stream(), Subjects.sweeps().stream().map(Sweepable::figure));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("figures")
  void eachFigureHasItsCommand(FigureKind<?> kind) throws IOException {
    Scenario scenario =
        scenario("n=2e4 qber=3% protocol=six-state")
            .withSweep(
                QubitSchema.INSTANCE,
                Optional.of(
                    new Sweep("ε = 2^-40 .. 1 %", "protocol=BB84, 6 state", "key_length")
                        .withSteps(3)))
            .withSweep(
                LinkSchema.INSTANCE,
                Optional.of(
                    new Sweep("clock=1MHz,1GHz", "", "rate")
                        .holding(Map.of("dark_count", "100Hz"))));
    ViewState.Plot view = ViewState.NONE.of(kind);
    Path expected = folder.resolve("expected.csv");
    TableFormat format =
        Subjects.figures().contains(kind) ? TableFormat.DETAILED : TableFormat.SIMPLE;
    format.write(
        expected,
        SeenFigure.of(kind, scenario, view, new ResultCache(), Work.onAllCores()).figure());
    Run run = run(CommandLines.ofFigure(kind, scenario, view, ""), " --out -");
    assertThat(run.err()).doesNotContain("ignored");
    assertThat(run.out()).isEqualTo(Files.readString(expected));
  }

  @Test
  void whatOptionsCannotSayComesFromTheFile() {
    ViewState.Plot risky =
        new ViewState.Plot(
            Optional.empty(), Set.of(), OwnWords.NONE.with(OwnWords.TITLE, "$(rm x)"));
    assertThat(
            List.of(
                CommandLines.ofFigure(
                    QubitFigures.KEYRATE,
                    Subjects.START.pinned(QubitSchema.INSTANCE),
                    ViewState.Plot.WHOLE,
                    "my lab.keyrate"),
                CommandLines.ofFigure(
                    QubitFigures.KEYRATE, Subjects.START, risky, "my lab.keyrate")))
        .containsOnly(
            new CommandLines.Line(
                "keyrate-explorer figure keyrate --scenario \"my lab.keyrate\" --as-saved --out"
                    + " keyrate.png",
                true));
    // As an option, this bound would also be asked of six-state.
    assertThat(
            CommandLines.ofFigure(
                    QubitSweeps.INSTANCE.figure(),
                    scenario("bound=original"),
                    ViewState.Plot.WHOLE,
                    "")
                .needsFile())
        .isTrue();
  }
}
