package keyrate.qubit.figure.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import keyrate.Keyrate;
import keyrate.entropy.Protocol;
import keyrate.figure.Figure;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;

class ProofsFigureTest {
  private static final ResultCache CACHE = new ResultCache();
  private static final Parameters START = Subjects.START.values(QubitSchema.INSTANCE);

  private static Figure build(Scenario scenario) {
    return QubitFigures.PROOFS.build(scenario, CACHE, Work.onAllCores());
  }

  private static double atAMillion(Figure figure, String id) {
    return figure.find(id).orElseThrow().points().get(3).y();
  }

  @Test
  void paperKeepsItsOwnHundredTangentsBesideTheUsers() {
    Figure figure = build(Subjects.START);
    assertThat(atAMillion(figure, "tangent"))
        .isCloseTo(0.59236, within(2e-5))
        .isGreaterThan(atAMillion(figure, "serfling"));
    assertThat(atAMillion(figure, "your-tangents"))
        .isEqualTo(Keyrate.rate(START.with(Parameter.N, 1_000_000L)).rate());
    assertThat(figure.series())
        .extracting(Series::label)
        .contains("Goh and Tan, 100 tangents", "your 12 tangents");
    assertThat(
            build(Scenario.of(QubitSchema.INSTANCE, START.without(Parameter.TANGENTS)))
                .find("your-tangents"))
        .isEmpty();
    assertThat(
            atAMillion(
                build(
                    Scenario.of(
                        QubitSchema.INSTANCE,
                        START.with(Parameter.POINTS, new Points(List.of(0.3))))),
                "tangent"))
        .isEqualTo(atAMillion(figure, "tangent"));
  }

  @Test
  void sixStateMarksNoPointAndLeavesNoPin() {
    Scenario sixState = Scenario.of(QubitSchema.INSTANCE, START.as(Protocol.SIX_STATE));
    assertThat(build(sixState).series())
        .extracting(Series::id)
        .containsExactly("tangent", "tight", "serfling", "exact-tail");
    assertThat(build(sixState).note()).contains("six-state result is not on this plot");
    assertThat(
            build(sixState.pinned(QubitSchema.INSTANCE).with(QubitSchema.INSTANCE, START)).series())
        .extracting(Series::role)
        .contains(Role.TODAY)
        .doesNotContain(Role.PINNED);
  }
}
