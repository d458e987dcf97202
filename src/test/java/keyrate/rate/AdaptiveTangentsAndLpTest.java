package keyrate.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import keyrate.PaperCells;
import keyrate.Problems;
import keyrate.Tables;
import keyrate.entropy.Bound;
import keyrate.entropy.Tangent;
import keyrate.search.Search;
import keyrate.search.Work;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AdaptiveTangentsAndLpTest {
  @Test
  void twelveAdaptiveTangentsMatchAHundredUniformOnes() {
    assertThat(PaperCells.all())
        .filteredOn(cell -> cell.bound() == Bound.IMPROVED || cell.bound() == Bound.PETZ)
        .hasSize(12)
        .allSatisfy(
            cell ->
                assertThat(
                        RateModel.solve(
                                cell.problem()
                                    .with(Parameter.PLACEMENT, Placement.ADAPTIVE)
                                    .with(Parameter.TANGENTS, 12L))
                            .rate())
                    .isGreaterThanOrEqualTo(RateModel.solve(cell.problem()).rate()));
  }

  @Property(tries = 1000, seed = "33")
  void adaptiveTangentsGiveTheSameRateAsCustomOnes(@ForAll Random random) {
    RateResult adaptive =
        RateModel.solve(
            Problems.any(random)
                .with(Parameter.METHOD, Method.TANGENT)
                .with(Parameter.PLACEMENT, Placement.ADAPTIVE));
    Points points = new Points(adaptive.tangents().stream().map(Tangent::point).toList());
    assertThat((long) points.values().size())
        .isLessThanOrEqualTo(Math.min(100, adaptive.parameters().get(Parameter.TANGENTS)));
    assertThat(RateModel.solve(adaptive.parameters().with(Parameter.POINTS, points)).rate())
        .isCloseTo(adaptive.rate(), within(1e-13 * Math.max(1, Math.abs(adaptive.rate()))));
  }

  @Property(tries = 200, seed = "34")
  void linearProgrammeAgreesNearTheOptimum(@ForAll Bound bound, @ForAll Random random) {
    Parameters problem =
        Tables.problem(bound, Math.pow(10, 3 + random.nextInt(11) / 2.0))
            .with(
                Parameter.TANGENTS,
                random.nextBoolean() ? 100 : (long) Problems.logUniform(random, 8, 10_000))
            .with(
                Parameter.PLACEMENT,
                random.nextInt(4) == 0 ? Placement.ADAPTIVE : Placement.UNIFORM)
            .with(
                Parameter.QBER,
                random.nextBoolean() ? 0.025 : Math.max(0, 0.09 * random.nextDouble() - 0.01));
    RateResult best = Search.quick(problem, Work.onThisThread()).result();
    RateResult near =
        RateModel.solve(
            problem.at(
                best.gamma() * (0.7 + 0.5 * random.nextDouble()),
                best.deltaAlpha() * (0.7 + 0.5 * random.nextDouble())));
    CrossCheck check = CrossCheck.of(near, () -> {});
    assertThat(check.failure()).as("%s", near.parameters()).isEmpty();
    assertThat(check.last().lower()).isCloseTo(near.rate(), within(1e-6));
    assertThat(check.rounds())
        .isNotEmpty()
        .allSatisfy(round -> assertThat(round.upper()).isGreaterThan(near.rate() - 1e-10));
  }

  @Test
  void linearProgrammeCanBeCancelled() {
    RateResult result = RateModel.solve(Tables.problem(Bound.PETZ, 1e6).at(0.02, 0.002));
    AtomicInteger rounds = new AtomicInteger();
    assertThatThrownBy(
            () ->
                CrossCheck.of(
                    result,
                    () -> {
                      if (rounds.incrementAndGet() == 3) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
  }
}
