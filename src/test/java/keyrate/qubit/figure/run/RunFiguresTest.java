package keyrate.qubit.figure.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import keyrate.Keyrate;
import keyrate.figure.Figure;
import keyrate.figure.Point;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameters;
import keyrate.scenario.FigureCsv;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunFiguresTest {
  @Test
  void observedHasTheStepOfRateAndTheSlopeOfKey() {
    Parameters settings = Keyrate.parameters("n=1e5 gamma=0.065 delta_alpha=0.0084");
    Figure figure = Keyrate.figure("observed", settings);
    double fixed = (double) Keyrate.rate(settings).keyLength();

    assertThat(figure.find("threshold").orElseThrow().points())
        .extracting(point -> List.of(point.x(), point.y()))
        .containsSubsequence(List.of(0.0, fixed), List.of(0.025, fixed), List.of(0.025, 0.0));
    assertThat(figure.find("priced").orElseThrow().points())
        .hasSizeGreaterThan(40)
        .allSatisfy(
            point ->
                assertThat((long) point.y())
                    .isEqualTo(
                        Keyrate.key(
                                "raw_bits=93500 tests=6500 test_errors="
                                    + Math.round(6500 * point.x()))
                            .keyLength()));
    assertThat(Keyrate.key("raw_bits=93500 tests=6500 test_errors=130").keyLength())
        .isEqualTo(56_440);
    assertThat(Keyrate.key("raw_bits=93500 tests=6500 test_errors=260").keyLength())
        .isEqualTo(35_879);
  }

  private static List<Point> points(Figure figure, String series) {
    return figure.find(series).orElseThrow().points();
  }

  @Test
  void theChanceFallsToAboutEpsilonAtEvesBestErrorRate() {
    Figure figure = Keyrate.figure("acceptance", Keyrate.parameters("n=1e5 honest_qber=3%"));
    assertThat(points(figure, "today").get(0).y()).isCloseTo(0.00913031, within(1e-8));
    assertThat(points(figure, "chance"))
        .filteredOn(point -> point.x() == 0.025)
        .singleElement()
        .satisfies(point -> assertThat(point.y()).isCloseTo(0.514732, within(1e-6)));
    assertThat(points(figure, "eve").get(0).x()).isCloseTo(0.0403, within(1e-4));
    assertThat(points(figure, "eve").get(0).y()).isBetween(1e-11, 1e-10);
    assertThat(figure.settings()).contains("0.03").doesNotContain("seed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n=1e5",
        "n=10",
        "n=1e4 honest_qber=0",
        "n=1e4 qber=0",
        "n=1e5 intercept=1",
        "n=1e8 epsilon=1e-100",
        "n=1e5 gamma=1e-9",
        "n=1e5 gamma=0.999999",
        "n=1e6 protocol=six-state method=tight qber=0.49 honest_qber=0.49",
        "n=1e15",
        "n=1e15 gamma=0.5 intercept=1"
      })
  void bothFiguresHoldTheirRunWhateverTheSettings(String settings) {
    Parameters parameters = Keyrate.parameters(settings);
    Map<String, Object> run = Keyrate.simulate(parameters).columns();
    Figure chance = Keyrate.figure("acceptance", parameters);
    List<Point> curve = points(chance, "chance");
    assertThat(curve).hasSizeGreaterThan(20).allMatch(point -> point.y() > 0 && point.y() <= 1);
    for (int i = 1; i < curve.size(); i++) {
      assertThat(curve.get(i).y()).isLessThanOrEqualTo(curve.get(i - 1).y() * (1 + 1e-7));
    }
    assertThat(chance.view().x().fraction((Double) run.get("error_rate"))).isBetween(0.0, 1.0);

    Figure errors = Keyrate.figure("test-errors", parameters);
    double own = points(errors, "today").get(0).x();
    assertThat(own).isEqualTo(((Long) run.get("test_errors")).doubleValue());
    assertThat(errors.view().x().fraction(own)).isBetween(0.0, 1.0);
    assertThat(points(errors, "runs").stream().mapToDouble(Point::y).sum())
        .isCloseTo(1, within(1e-9));
    assertThat(points(errors, "exact").stream().mapToDouble(Point::y).sum())
        .isCloseTo(1, within(1e-3));
    for (int i = 0; i < points(errors, "runs").size(); i++) {
      double exact = points(errors, "exact").get(i).y();
      assertThat(points(errors, "runs").get(i).y())
          .isCloseTo(exact, within(5 * Math.sqrt(exact / 1000) + 0.002));
    }
  }

  @Test
  void onlySimulatedRunsTakeTheirNoiseEveAndSeedIntoATable() {
    Scenario scenario =
        Scenario.of(
                QubitSchema.INSTANCE,
                Keyrate.parameters("n=1e4 honest_qber=1% intercept=0.05 seed=7"))
            .pinned(QubitSchema.INSTANCE);
    ResultCache cache = new ResultCache();
    for (FigureKind<?> kind : Subjects.figures()) {
      List<String> lines =
          FigureCsv.tabbed(kind.build(scenario, cache, Work.onAllCores())).lines().toList();
      if (kind.equals(QubitFigures.TEST_ERRORS)) {
        assertThat(lines.get(0)).endsWith("certified\thonest_qber\tintercept\tseed");
        assertThat(lines)
            .filteredOn(line -> line.startsWith("runs") || line.startsWith("today"))
            .isNotEmpty()
            .allMatch(line -> line.endsWith("\t0.01\t0.05\t7"));
      } else {
        assertThat(lines.get(0)).as(kind.toString()).doesNotContain("seed");
      }
    }
  }

  @Test
  void noBinStraddlesTheLimitAndEachHasItsExactShare() {
    Parameters parameters = Keyrate.parameters("n=1e5 gamma=0.05 honest_qber=2.5%");
    Figure figure = Keyrate.figure("test-errors", parameters);
    double edge = (double) Keyrate.rate(parameters).maxTestErrors() + 0.5;
    BinomialDistribution exact = new BinomialDistribution(100_000, 0.05 * 0.025);
    for (int i = 0; i < points(figure, "runs").size(); i++) {
      Point bin = points(figure, "runs").get(i);
      assertThat(Math.abs(bin.x() - edge)).isGreaterThanOrEqualTo(bin.z() / 2);
      assertThat(points(figure, "exact").get(i).y())
          .isCloseTo(
              exact.cumulativeProbability(
                  (int) (bin.x() - bin.z() / 2), (int) (bin.x() + bin.z() / 2)),
              within(1e-9));
    }
  }
}
