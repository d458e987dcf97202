package keyrate.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import keyrate.Keyrate;
import keyrate.qubit.simulation.AcceptanceTest;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.search.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of a drag are rougher, and must still tell the truth. */
class DraftFiguresTest {
  private final Workbench bench = new Workbench();
  private final Work work = Work.onThisThread();

  private List<Point> points(
      Workbench from, FigureKind kind, Parameters parameters, String series) {
    return from.build(kind, Scenario.of(parameters), work).find(series).orElseThrow().points();
  }

  @ParameterizedTest
  @ValueSource(strings = {"n=1e3", "n=1e5", "n=1e9", "n=1e6 eps_perp=0.4", "n=1e6 method=tight"})
  void theChanceToPassIsOffByNoMoreThanTheAbortsThatItLeavesOut(String settings) {
    Parameters parameters = Keyrate.parameters(settings);
    AcceptanceTest test = AcceptanceTest.of(bench.today(parameters, work).result());
    double kept = 1 - parameters.get(Parameter.EPS_PERP);
    assertThat(points(bench.forDrafts(), FigureKind.ACCEPTANCE, parameters, "chance"))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            point ->
                assertThat(test.chance(point.x()) / point.y()).isBetween(kept - 1e-7, 1 + 1e-7));
    assertThat(points(bench.forDrafts(), FigureKind.ACCEPTANCE, parameters, "today"))
        .isEqualTo(points(bench, FigureKind.ACCEPTANCE, parameters, "today"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"n=1e4", "n=1e12 protocol=six-state", "n=1e6 gamma=0.3 alpha=1.01"})
  void aSliceHasFewerPointsAndEachIsProved(String settings) {
    Parameters parameters = Keyrate.parameters(settings);
    for (FigureKind kind : List.of(FigureKind.SLICE_GAMMA, FigureKind.SLICE_ALPHA)) {
      Parameter<Double> moved =
          kind.equals(FigureKind.SLICE_GAMMA) ? Parameter.GAMMA : Parameter.DELTA_ALPHA;
      Parameters used = bench.today(parameters, work).result().parameters();
      assertThat(points(bench.forDrafts(), kind, parameters, "rate"))
          .hasSizeBetween(30, points(bench, kind, parameters, "rate").size() - 1)
          .allSatisfy(
              point ->
                  assertThat(point.y())
                      .isEqualTo(RateModel.solve(used.with(moved, point.x())).rate()));
    }
  }
}
