package keyrate.qubit.simulation;

import java.util.List;
import keyrate.entropy.Protocol;
import keyrate.numerics.Binomial;
import keyrate.qubit.simulation.Round.Basis;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * What happens to Bob's qubits on their way: Eve measures a share of them in a random basis and
 * sends on what she saw, and then noise flips some.
 */
public record QuantumChannel(Protocol protocol, double noise, double intercept) {
  private static final List<Basis> BASES = List.of(Basis.values());

  private int bases() {
    return protocol == Protocol.BB84 ? 2 : 3;
  }

  /**
   * Returns the chance that Eve measures a qubit in a wrong basis, which makes Bob's bit random.
   */
  private double disturbed() {
    return intercept * (bases() - 1) / bases();
  }

  /** Returns Q, the chance that Bob's bit differs from Alice's. */
  public double errorRate() {
    return noise + disturbed() * (0.5 - noise);
  }

  /**
   * Plays one round. It takes the same random numbers whatever happens, so with a little more noise
   * or a busier Eve, most rounds of a seed stay as they were.
   */
  Round round(double gamma, UniformRandomProvider random) {
    boolean test = random.nextDouble() < gamma;
    boolean intercepted = random.nextDouble() < intercept;
    boolean flipped = random.nextDouble() < noise;
    Basis anyBasis = BASES.get((int) (random.nextDouble() * bases()));
    Basis eveBasis = BASES.get((int) (random.nextDouble() * bases()));
    long coins = random.nextLong();
    Basis basis = protocol == Protocol.SIX_STATE ? anyBasis : test ? Basis.X : Basis.Z;
    int alice = (int) (coins & 1);
    int eve = intercepted && eveBasis == basis ? alice : (int) (coins >>> 1 & 1);
    int arriving = !intercepted ? alice : eveBasis == basis ? eve : (int) (coins >>> 63);
    int bob = flipped ? 1 - arriving : arriving;
    return new Round(test, basis, alice, bob, intercepted ? eveBasis : null, eve, flipped);
  }

  /** Draws what n rounds add up to, without playing each. */
  Counts counts(long n, double gamma, UniformRandomProvider random) {
    long tests = new Binomial(n, gamma).draw(random);
    return new Counts(tests, errors(tests, random), n - tests, errors(n - tests, random));
  }

  private long errors(long rounds, UniformRandomProvider random) {
    long scrambled = new Binomial(rounds, disturbed()).draw(random);
    return new Binomial(scrambled, 0.5).draw(random)
        + new Binomial(rounds - scrambled, noise).draw(random);
  }
}
