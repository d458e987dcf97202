package keyrate.qubit.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import keyrate.Problems;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.paper.PaperFigure;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.subject.QubitFigures;
import keyrate.qubit.subject.QubitSummary;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.SearchMode;
import keyrate.scenario.Subjects;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QubitFiguresTest {
  private static Figure build(FigureKind<?> kind, Parameters parameters) {
    return kind.build(
        Scenario.of(QubitSchema.INSTANCE, parameters), new ResultCache(), Work.onAllCores());
  }

  private static List<Point> points(Figure figure, String id) {
    return figure.find(id).orElseThrow().points();
  }

  @Test
  void firstScreenShowsSeparateTangentsAndAWideGap() {
    Figure figure = build(QubitFigures.ENVELOPE, Subjects.START.values(QubitSchema.INSTANCE));
    assertThat(points(figure, "touch"))
        .hasSize(12)
        .filteredOn(point -> point.x() < figure.view().x().max())
        .hasSizeBetween(3, 5);
    double widest =
        points(figure, "gap").stream()
            .mapToDouble(
                point ->
                    figure.view().y().fraction(point.y()) - figure.view().y().fraction(point.z()))
            .limit(90)
            .max()
            .orElseThrow();
    assertThat(widest).isGreaterThan(0.1);
  }

  @Property(tries = 60, seed = "20")
  void everyFigureIsDrawableAcrossTheAllowedRange(@ForAll Random random) {
    Parameters problem = Problems.any(random);
    Scenario scenario =
        Scenario.of(QubitSchema.INSTANCE, random.nextBoolean() ? problem : problem.open())
            .pinned(QubitSchema.INSTANCE);
    ResultCache cache = new ResultCache();
    for (FigureKind<?> kind :
        Stream.concat(
                Subjects.figures().stream(),
                PaperFigures.ALL.stream()
                    .map(PaperFigure::kind)
                    .filter(kind -> random.nextInt(20) == 0))
            .toList()) {
      Figure figure = kind.build(scenario, cache, Work.onAllCores());
      assertThat(figure.caption())
          .as("%s at %s", kind, problem)
          .endsWith(".")
          .doesNotContain("NaN");
      // These are set as typed, since they can hold the name of a pin, so markup would show.
      assertThat(figure.note() + figure.context() + figure.settings())
          .as("%s at %s", kind, problem)
          .doesNotContain("_{", "^{");
      assertThat(figure.problems())
          .as("%s at %s", kind, problem)
          .filteredOn(text -> !text.contains("did not converge"))
          .isEmpty();
      assertThat(figure.formula().isEmpty() ? figure.series() : figure.formula())
          .as("%s at %s", kind, problem)
          .isNotEmpty();
      for (Axis axis : List.of(figure.view().x(), figure.view().y())) {
        assertThat(axis.fraction(axis.valueAt(0.5)))
            .as("%s of %s at %s", axis, kind, problem)
            .isCloseTo(0.5, within(1e-3));
        assertThat(axis.max()).isGreaterThan(axis.min());
      }
    }
  }

  @Property(tries = 200, seed = "21")
  void plottedEnvelopeIsNeverAboveThePlottedCurve(@ForAll Random random) {
    Figure figure = build(QubitFigures.ENVELOPE, Problems.realistic(random));
    assertThat(points(figure, "gap"))
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.z()).isLessThanOrEqualTo(point.y() + 1e-9));
  }

  @Test
  void failedPointLeavesAGapAndAMessage() {
    ResultCache cache =
        QubitCache.searchingBy(
            (problem, work) -> {
              if (problem.get(Parameter.N) == 1_000_000
                  && problem.get(Parameter.METHOD) == Method.TANGENT) {
                throw new ArithmeticException("no luck");
              }
              return Search.quick(problem, work);
            });
    Figure figure = QubitFigures.KEYRATE.build(Subjects.START, cache, Work.onAllCores());
    assertThat(points(figure, "optimised"))
        .hasSizeGreaterThan(20)
        .filteredOn(point -> Double.isNaN(point.y()))
        .extracting(Point::x)
        .containsExactly(1e6);
    assertThat(figure.problems()).containsExactly("No point at n = 10⁶: no luck");
  }

  @Test
  void scalingShowsThePapersLineOnlyAtThePapersSettings() {
    Parameters paper = Parameters.DEFAULTS.with(Parameter.SEARCH, SearchMode.GRID);
    Figure figure = build(QubitFigures.SCALING_GAMMA, paper);
    assertThat(figure.find("fit").orElseThrow().label()).contains("−0.363");
    assertThat(List.of(figure.caption(), figure.settings()))
        .allSatisfy(text -> assertThat(text).contains("−0.363", "0.645", "0.9997"));
    assertThat(figure.find("paper")).isPresent();
    assertThat(build(QubitFigures.SCALING_GAMMA, paper.with(Parameter.QBER, 0.03)).find("paper"))
        .isEmpty();
  }

  @Test
  void fitOverLargeRunsFindsTheDerivedExponent() {
    Parameters large =
        Parameters.DEFAULTS
            .tight()
            .with(Parameter.FIT_FROM, 100_000_000_000L)
            .with(Parameter.FIT_TO, 1_000_000_000_000_000L);
    assertThat(build(QubitFigures.SCALING_ALPHA, large).find("fit").orElseThrow().label())
        .contains("−0.667");
  }

  @Test
  void noKeyNamesItsCauseAndWhatWouldHelp() {
    Parameters start = Subjects.START.values(QubitSchema.INSTANCE);
    Function<Parameters, QubitSummary> headline =
        problem ->
            QubitSummary.of(problem, 1, QubitCache.in(new ResultCache()), Work.onThisThread());
    assertThat(headline.apply(start.with(Parameter.N, 100L)).summary()).isEqualTo("No key");
    assertThat(headline.apply(start.with(Parameter.N, 100L)).detail())
        .contains("Too few rounds", "Raise n");
    assertThat(headline.apply(start.with(Parameter.QBER, 0.2)).detail())
        .contains("lower the threshold");
    assertThat(headline.apply(start.at(0.05, 1e-7)).detail()).contains("α is fixed", "best value");
    assertThat(headline.apply(start.with(Parameter.TANGENTS, 2L)).detail())
        .contains("Add tangents");
  }

  @Test
  void shownRatesRoundDown() {
    assertThat(Numerals.down(0.52989, 4)).isEqualTo("0.5298");
    assertThat(Numerals.down(-0.52981, 4)).isEqualTo("−0.5299");
    assertThat(Numerals.down(1.99999e-7, 3)).isEqualTo("1.99×10⁻⁷");
  }
}
