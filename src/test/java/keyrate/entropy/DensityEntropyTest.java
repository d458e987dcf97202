package keyrate.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import keyrate.Problems;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ojalgo.matrix.store.R064Store;

class DensityEntropyTest {
  private static final double DIGITS = 1e-11;

  private static double closedForm(Bound bound, double alpha, double q) {
    return bound.curve(alpha - 1).tangentAt(q).value();
  }

  @Property(tries = 200, seed = "30")
  void sixStateFormsEqualTheirDefinitions(@ForAll Random random) {
    double alpha = 1 + Problems.logUniform(random, 0.01, 0.99);
    double q = Problems.logUniform(random, 1e-3, 0.66);
    DensityEntropy state = DensityEntropy.worstCase(Protocol.SIX_STATE, q);
    assertThat(closedForm(Bound.PETZ, alpha, q)).isCloseTo(state.petz(alpha), within(DIGITS));
    assertThat(closedForm(Bound.SANDWICHED_DOWN, alpha, q))
        .isCloseTo(state.sandwichedDown(alpha), within(DIGITS));
    assertThat(closedForm(Bound.ANSATZ, alpha, q)).isCloseTo(state.ansatz(alpha), within(DIGITS));
    double up = state.sandwichedUp(alpha);
    assertThat(closedForm(Bound.EXACT, alpha, q)).isCloseTo(up, within(DIGITS));
    assertThat(Bound.of(Protocol.SIX_STATE))
        .isNotEmpty()
        .allSatisfy(bound -> assertThat(closedForm(bound, alpha, q)).isLessThan(up + DIGITS));
  }

  @Property(tries = 500, seed = "31")
  void noReferenceStateBeatsTheExactForm(@ForAll Random random) {
    double alpha = 1 + Problems.logUniform(random, 0.01, 0.99);
    double q = Problems.logUniform(random, 1e-3, 0.66);
    DensityEntropy state = DensityEntropy.worstCase(Protocol.SIX_STATE, q);
    R064Store root = R064Store.FACTORY.make(4, 4);
    IntStream.range(0, 16).forEach(i -> root.set(i, random.nextGaussian()));
    assertThat(state.sandwiched(alpha, root.multiply(root.transpose())))
        .isLessThan(closedForm(Bound.EXACT, alpha, q));
  }

  @Property(tries = 200, seed = "32")
  void bb84FormsAreAttainedAndNeverAboveAnyStateWithThatPhaseError(@ForAll Random random) {
    double alpha = 1 + Problems.logUniform(random, 0.01, 0.8);
    double q = Problems.logUniform(random, 1e-3, 0.99);
    DensityEntropy worst = DensityEntropy.worstCase(Protocol.BB84, q);
    assertThat(closedForm(Bound.IMPROVED, alpha, q))
        .isCloseTo(worst.sandwichedUp(alpha), within(DIGITS));
    assertThat(closedForm(Bound.ORIGINAL, alpha, q))
        .isCloseTo(worst.sandwichedDown(1 / (2 - alpha)), within(DIGITS));

    double a = 0.05 + 0.9 * random.nextDouble();
    double b = 0.05 + 0.9 * random.nextDouble();
    DensityEntropy other = new DensityEntropy((1 - q) * a, q * b, (1 - q) * (1 - a), q * (1 - b));
    assertThat(closedForm(Bound.IMPROVED, alpha, q)).isLessThan(other.sandwichedUp(alpha) + DIGITS);
    assertThat(closedForm(Bound.ORIGINAL, alpha, q))
        .isLessThan(other.sandwichedDown(1 / (2 - alpha)) + DIGITS);
  }
}
