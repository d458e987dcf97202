package keyrate.entropy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import keyrate.numerics.Logs;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * Eve's uncertainty about a key bit, from the definitions of the Rényi entropies on real density
 * matrices. It shares nothing with the closed forms, so it checks them. It is slow, and loses
 * digits as α → 1.
 */
public final class DensityEntropy {
  private static final int SIZE = 4;

  /** The Bell states Φ⁺, Φ⁻, Ψ⁺, Ψ⁻ times √2, by their amplitudes on 00, 01, 10, 11. */
  private static final double[][] BELL = {{1, 0, 0, 1}, {1, 0, 0, -1}, {0, 1, 1, 0}, {0, 1, -1, 0}};

  /** An eigenvalue below this share of the largest is a rounded zero. */
  private static final double ZERO = 1e-14;

  /** Eve's unnormalised state for each key bit: the two blocks of the joint state. */
  private final List<MatrixStore<Double>> blocks = new ArrayList<>();

  /** Eve purifies a Bell-diagonal state with these weights, and Alice measures Z. */
  DensityEntropy(double... weights) {
    OjAlgo.hush();
    for (int alice = 0; alice < 2; alice++) {
      R064Store amplitudes = R064Store.FACTORY.make(SIZE, 2);
      for (int eve = 0; eve < SIZE; eve++) {
        for (int bob = 0; bob < 2; bob++) {
          amplitudes.set(eve, bob, Math.sqrt(weights[eve] / 2) * BELL[eve][2 * alice + bob]);
        }
      }
      blocks.add(amplitudes.multiply(amplitudes.transpose()));
    }
  }

  /** Returns the state that is best for Eve at an error rate Q. */
  public static DensityEntropy worstCase(Protocol protocol, double q) {
    return switch (protocol) {
      case BB84 -> new DensityEntropy(1 - q, q, 0, 0);
      case SIX_STATE -> new DensityEntropy(q / 2, q / 2, q / 2, 1 - 1.5 * q);
    };
  }

  /** Returns the Petz entropy H̄↑. */
  double petz(double alpha) {
    return alpha
        / (1 - alpha)
        * Logs.log2(trace(power(sum(block -> power(block, alpha)), 1 / alpha)));
  }

  /** Returns the sandwiched entropy H̃↓, whose reference state is Eve's own. */
  double sandwichedDown(double alpha) {
    return sandwiched(alpha, sum(block -> block));
  }

  /** Returns the sandwiched entropy for the paper's guess at the reference state. */
  double ansatz(double alpha) {
    return sandwiched(alpha, power(sum(block -> block), alpha / (2 * alpha - 1)));
  }

  /** Returns the sandwiched entropy H̃↑, by a fixed-point search over all reference states. */
  public double sandwichedUp(double alpha) {
    // The start has the support of Eve's state but is not diagonal, so no symmetry is assumed.
    MatrixStore<Double> support = power(sum(block -> block), 0);
    MatrixStore<Double> sigma =
        support.multiply(R064Store.FACTORY.makeEye(SIZE, SIZE).add(0.2)).multiply(support);
    double entropy = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < 200; round++) {
      MatrixStore<Double> side = power(sigma, (alpha - 1) / 2);
      sigma = power(side.multiply(tilted(alpha, sigma)).multiply(side), 1 / alpha);
      double next = sandwiched(alpha, sigma);
      if (Math.abs(next - entropy) < 1e-14 / (alpha - 1)) {
        return next;
      }
      entropy = next;
    }
    return entropy;
  }

  /** Returns −D̃(ρ ‖ 1 ⊗ σ), for any positive σ, which is normalised here. */
  double sandwiched(double alpha, MatrixStore<Double> sigma) {
    return Logs.log2(trace(tilted(alpha, sigma))) / (1 - alpha);
  }

  private MatrixStore<Double> tilted(double alpha, MatrixStore<Double> sigma) {
    MatrixStore<Double> side = power(sigma.multiply(1 / trace(sigma)), (1 - alpha) / (2 * alpha));
    return sum(block -> power(side.multiply(block).multiply(side), alpha));
  }

  private MatrixStore<Double> sum(UnaryOperator<MatrixStore<Double>> term) {
    return term.apply(blocks.get(0)).add(term.apply(blocks.get(1)));
  }

  private static double trace(MatrixStore<Double> matrix) {
    return IntStream.range(0, SIZE).mapToDouble(i -> matrix.doubleValue(i, i)).sum();
  }

  /** Returns a power of a positive semidefinite matrix, on its support. */
  private static MatrixStore<Double> power(MatrixStore<Double> matrix, double exponent) {

    Eigenvalue<Double> eigen = Eigenvalue.R064.make(SIZE, true);
    eigen.decompose(matrix);
    R064Store powers = R064Store.FACTORY.make(SIZE, SIZE);
    for (int i = 0; i < SIZE; i++) {
      double value = eigen.getD().doubleValue(i, i);
      powers.set(i, i, value > ZERO * trace(matrix) ? Math.pow(value, exponent) : 0);
    }
    return eigen.getV().multiply(powers).multiply(eigen.getV().transpose());
  }
}
