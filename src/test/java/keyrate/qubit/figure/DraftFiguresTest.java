package keyrate.qubit.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import keyrate.Keyrate;
import keyrate.figure.Point;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.simulation.AcceptanceTest;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of a drag are rougher, and must still tell the truth. */
class DraftFiguresTest {
  private final ResultCache cache = new ResultCache();
  private final Work work = Work.onThisThread();

  private List<Point> points(
      ResultCache from, FigureKind<?> kind, Parameters parameters, String series) {
    return kind.build(Scenario.of(QubitSchema.INSTANCE, parameters), from, work)
        .find(series)
        .orElseThrow()
        .points();
  }

  @ParameterizedTest
  @ValueSource(strings = {"n=1e3", "n=1e5", "n=1e9", "n=1e6 eps_perp=0.4", "n=1e6 method=tight"})
  void theChanceToPassIsOffByNoMoreThanTheAbortsThatItLeavesOut(String settings) {
    Parameters parameters = Keyrate.parameters(settings);
    AcceptanceTest test =
        AcceptanceTest.of(QubitCache.in(cache).current(parameters, work).result());
    double kept = 1 - parameters.get(Parameter.EPS_PERP);
    assertThat(points(cache.forDrafts(), QubitFigures.ACCEPTANCE, parameters, "chance"))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            point ->
                assertThat(test.chance(point.x()) / point.y()).isBetween(kept - 1e-7, 1 + 1e-7));
    assertThat(points(cache.forDrafts(), QubitFigures.ACCEPTANCE, parameters, "today"))
        .isEqualTo(points(cache, QubitFigures.ACCEPTANCE, parameters, "today"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"n=1e4", "n=1e12 protocol=six-state", "n=1e6 gamma=0.3 alpha=1.01"})
  void aSliceHasFewerPointsAndEachIsProved(String settings) {
    Parameters parameters = Keyrate.parameters(settings);
    for (FigureKind<?> kind : List.of(QubitFigures.SLICE_GAMMA, QubitFigures.SLICE_ALPHA)) {
      Parameter<Double> moved =
          kind.equals(QubitFigures.SLICE_GAMMA) ? Parameter.GAMMA : Parameter.DELTA_ALPHA;
      Parameters used = QubitCache.in(cache).current(parameters, work).result().parameters();
      assertThat(points(cache.forDrafts(), kind, parameters, "rate"))
          .hasSizeBetween(30, points(cache, kind, parameters, "rate").size() - 1)
          .allSatisfy(
              point ->
                  assertThat(point.y())
                      .isEqualTo(RateModel.solve(used.with(moved, point.x())).rate()));
    }
  }
}
