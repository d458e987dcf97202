package keyrate.qubit.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import keyrate.Keyrate;
import keyrate.Scenarios;
import keyrate.curve.ExampleCurve;
import keyrate.figure.Figure;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.draw.Legend;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.scenario.FigureCsv;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OwnCurveFiguresTest {
  private static final Set<String> BUILT_IN_ONLY =
      Set.of(
          "cuts",
          "bounds",
          "proofs",
          "tolerance",
          "acceptance",
          "test-errors",
          "observed",
          "attacks",
          "hashing");

  private static Parameters own(ExampleCurve example) {
    return Keyrate.parameters("n=1e7 tangents=12", example.text());
  }

  private static Figure build(FigureKind<?> kind, Parameters current, Parameters... pins) {
    return kind.build(
        Scenarios.of(current, List.of(pins), List.of()), new ResultCache(), Work.onAllCores());
  }

  static List<FigureKind<Parameters>> kinds() {
    return QubitFigures.ALL;
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void figureIsOfTheCurveOrSaysThatItCannotBe(FigureKind<?> kind) {
    if (BUILT_IN_ONLY.contains(kind.name())) {
      assertThatThrownBy(() -> build(kind, own(ExampleCurve.CHSH)))
          .hasMessageContaining("needs BB84 or six-state");
      return;
    }
    Figure figure = build(kind, own(ExampleCurve.CHSH));
    assertThat(figure.problems()).isEmpty();
    assertThat(figure.title()).contains("not certified");
    assertThat(figure.settings()).contains("sqrt(8)").doesNotContain("BB84");
    assertThat(figure.series())
        .flatMap(Series::points)
        .filteredOn(point -> point.behind() != null)
        .isNotEmpty()
        .allMatch(point -> point.behind().has(Parameter.CURVE));
  }

  @Test
  void axesSuitTheCurve() {
    assertThat(build(QubitFigures.ENVELOPE, own(ExampleCurve.CHSH)).view().x().min())
        .isBetween(0.14, 0.1465);
    assertThat(build(QubitFigures.ENVELOPE, own(ExampleCurve.QUDIT)).view().y().max())
        .isBetween(2.0, 2.1);
    assertThat(build(QubitFigures.BUDGET, own(ExampleCurve.QUDIT)).title())
        .startsWith("Where 2 bits per round go");
  }

  @Test
  void tangentsThatCutTheCurveAreRedAndTheProvedLineDoesNot() {
    Figure figure = build(QubitFigures.ENVELOPE, own(ExampleCurve.DENT));
    assertThat(figure.find("cutting").orElseThrow().role()).isEqualTo(Role.CAUTION);
    assertThat(figure.note()).contains("not convex between Q = 0.033 and 0.06");
    assertThat(figure.find("gap").orElseThrow().points()).allMatch(point -> point.z() <= point.y());
    assertThat(build(QubitFigures.ENVELOPE, own(ExampleCurve.QUDIT)).find("cutting")).isEmpty();
  }

  @Test
  void everyPlottedRateOfADentedCurveIsProved() {
    for (FigureKind<?> kind :
        List.of(QubitFigures.KEYRATE, QubitFigures.SLICE_GAMMA, QubitFigures.QBER)) {
      assertThat(build(kind, own(ExampleCurve.DENT)).series())
          .flatMap(Series::points)
          .filteredOn(point -> point.behind() != null)
          .isNotEmpty()
          .allMatch(point -> point.y() == RateModel.solve(point.behind()).rate());
    }
  }

  @Test
  void curvesAreNamedByTheLineInWhichTheyDiffer() {
    Parameters three =
        Keyrate.parameters(
            "n=1e7 tangents=12", ExampleCurve.QUDIT.text().replace("d = 4", "d = 3"));
    Parameters bb84 = Keyrate.parameters("n=1e7 tangents=12");
    assertThat(Legend.entries(build(QubitFigures.KEYRATE, own(ExampleCurve.QUDIT), three, bb84)))
        .extracting(Legend.Entry::label)
        .contains("d = 4", "d = 3 (not certified)", "BB84");
    Figure proofs = build(QubitFigures.PROOFS, bb84, three);
    assertThat(proofs.series()).isNotEmpty();
    assertThat(proofs.problemSummary()).contains("needs BB84 or six-state");
  }

  @Test
  void builtInProtocolIsNeverNamedAfterACurve() {
    Parameters three =
        Keyrate.parameters("n=1e7", ExampleCurve.QUDIT.text().replace("d = 4", "d = 3"));
    Scenario pinned =
        Scenarios.of(
            Keyrate.parameters("n=1e7", ExampleCurve.QUDIT.text()), List.of(three), List.of());
    Function<String, Figure> sweep =
        each ->
            QubitSweeps.INSTANCE
                .figure()
                .build(
                    pinned.withSweep(
                        QubitSchema.INSTANCE, Optional.of(new Sweep("n=1e5,1e6", each, "rate"))),
                    new ResultCache(),
                    Work.onAllCores());
    assertThat(sweep.apply("protocol=own,bb84").series())
        .extracting(Series::label)
        .containsExactly(
            "Your own curve (not certified), d = 4",
            "BB84",
            "Your own curve (not certified), d = 3");
    Figure builtIn = sweep.apply("protocol=bb84,six-state");
    assertThat(builtIn.series()).extracting(Series::label).containsExactly("BB84", "Six-state");
    assertThat(builtIn.note()).isEqualTo("Your own curve is not used in this sweep.");
    assertThat(builtIn.settings()).doesNotContain("log2");
  }

  @Test
  void tableOfTheMapSaysWhichRowsAreUnproved() {
    List<String> rows =
        FigureCsv.tabbed(build(QubitFigures.LANDSCAPE, own(ExampleCurve.DENT)))
            .lines()
            .skip(1)
            .toList();
    assertThat(rows)
        .hasSizeGreaterThan(1000)
        .allMatch(row -> row.startsWith("rate\t") == row.endsWith("unproved tangents"));
  }
}
