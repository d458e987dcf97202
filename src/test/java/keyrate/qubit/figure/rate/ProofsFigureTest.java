package keyrate.qubit.figure.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import keyrate.Keyrate;
import keyrate.entropy.Protocol;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Role;
import keyrate.figure.Scenario;
import keyrate.figure.Series;
import keyrate.figure.Workbench;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;

class ProofsFigureTest {
  private static final Workbench BENCH = new Workbench();
  private static final Parameters START = Scenario.START.parameters();

  private static Figure build(Scenario scenario) {
    return BENCH.build(FigureKind.PROOFS, scenario, Work.onAllCores());
  }

  private static double atAMillion(Figure figure, String id) {
    return figure.find(id).orElseThrow().points().get(3).y();
  }

  @Test
  void paperKeepsItsOwnHundredTangentsBesideTheUsers() {
    Figure figure = build(Scenario.START);
    assertThat(atAMillion(figure, "tangent"))
        .isCloseTo(0.59236, within(2e-5))
        .isGreaterThan(atAMillion(figure, "serfling"));
    assertThat(atAMillion(figure, "your-tangents"))
        .isEqualTo(Keyrate.rate(START.with(Parameter.N, 1_000_000L)).rate());
    assertThat(figure.series())
        .extracting(Series::label)
        .contains("Goh and Tan, 100 tangents", "your 12 tangents");
    assertThat(build(Scenario.of(START.without(Parameter.TANGENTS))).find("your-tangents"))
        .isEmpty();
    assertThat(
            atAMillion(
                build(Scenario.of(START.with(Parameter.POINTS, new Points(List.of(0.3))))),
                "tangent"))
        .isEqualTo(atAMillion(figure, "tangent"));
  }

  @Test
  void sixStateMarksNoPointAndLeavesNoPin() {
    Scenario sixState = Scenario.of(START.as(Protocol.SIX_STATE));
    assertThat(build(sixState).series())
        .extracting(Series::id)
        .containsExactly("tangent", "tight", "serfling", "exact-tail");
    assertThat(build(sixState).note()).contains("six-state result is not on this plot");
    assertThat(build(sixState.pinned().with(START)).series())
        .extracting(Series::role)
        .contains(Role.TODAY)
        .doesNotContain(Role.PINNED);
  }
}
