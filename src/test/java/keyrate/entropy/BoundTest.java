package keyrate.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import keyrate.Problems;
import keyrate.ReferenceTable;
import keyrate.Tables;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundTest {

  @ParameterizedTest
  @ReferenceTable("entropies.csv")
  void matchesSixtyDigitValuesAndSlopes(Map<String, String> row) {
    Tangent tangent =
        Tables.bound(row.get("bound"))
            .curve(Tables.number(row, "delta_alpha"))
            .tangentAt(Tables.number(row, "Q"));
    double slope = Tables.number(row, "slope");
    assertThat(tangent.value()).isCloseTo(Tables.number(row, "entropy"), within(1e-12));
    assertThat(tangent.slope()).isCloseTo(slope, within(1e-12 * Math.max(1, Math.abs(slope))));
  }

  @Property(tries = 20_000, seed = "1")
  void tangentNeverLiesAboveItsCurve(@ForAll Bound bound, @ForAll Random random) {
    EntropyCurve curve = bound.curve(Problems.logUniform(random, 1e-12, 0.999));
    Tangent tangent = curve.tangentAt(Problems.point(random, bound));
    double q = Problems.point(random, bound);
    assertThat(tangent.at(q)).isLessThanOrEqualTo(curve.tangentAt(q).value() + 1e-14);
  }

  @Property(tries = 2000, seed = "2")
  void exactIsAtLeastEveryOtherSixStateBound(@ForAll Random random) {
    double delta = Problems.logUniform(random, 1e-12, 0.999);
    double q = Problems.point(random, Bound.EXACT);
    for (Bound bound : Bound.of(Protocol.SIX_STATE)) {
      assertThat(bound.curve(delta).tangentAt(q).value())
          .isLessThanOrEqualTo(Bound.EXACT.curve(delta).tangentAt(q).value() + 1e-14);
    }
  }

  @ParameterizedTest
  @EnumSource(Bound.class)
  void tendsToTheLimitEntropy(Bound bound) {
    Tangent near = bound.curve(1e-12).tangentAt(0.07);
    Tangent limit = bound.protocol().limitEntropy(0.07);
    assertThat(near.value()).isCloseTo(limit.value(), within(1e-10));
    assertThat(near.slope()).isCloseTo(limit.slope(), within(1e-10));
  }

  @Test
  void limitRatesAreThePapersAsymptotesOnlyForPerfectCorrection() {
    assertThat(Protocol.BB84.limitRate(0.025, 1)).isCloseTo(0.663, within(5e-4));
    assertThat(Protocol.SIX_STATE.limitRate(0.025, 1)).isCloseTo(0.710, within(5e-4));
    assertThat(Protocol.BB84.limitRate(0.025, 1.1)).isCloseTo(0.6458, within(5e-5));
    assertThat(Protocol.SIX_STATE.limitRate(0.025, 1.1)).isCloseTo(0.6930, within(5e-5));
  }
}
