package keyrate.qubit.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.qubit.QubitSchema;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.CorrectionBits;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Carries out the protocol with the thresholds and lengths of one result. Its randomness comes from
 * a seed, so its keys are no secret. It is thread-safe.
 */
public final class Simulation {
  /** Longer runs are not played bit by bit. Only their counts are drawn. */
  public static final long MOST_ROUNDS = 1_000_000;

  /** The parameters that a run has beyond those of its rate. */
  public static final List<Parameter<?>> INPUTS =
      List.of(Parameter.HONEST_QBER, Parameter.INTERCEPT, Parameter.SEED);

  /** The most memory that a run takes for each round, with room to spare. */
  private static final long BYTES_PER_ROUND = 200;

  private final RateResult result;
  private final boolean testsHalf;
  private final QuantumChannel channel;
  private final AcceptanceTest test;
  private final double passChance;

  /**
   * Prepares runs for the best result of some parameters, over the channel that those describe.
   * Where no γ gives key, the best one tests almost nothing, so a run then tests half of its
   * rounds.
   */
  public Simulation(Parameters parameters, RateResult best) {
    parameters.requireBuiltIn("a simulated run");
    this.testsHalf = best.keyLength() == 0 && !parameters.has(Parameter.GAMMA);
    this.result =
        testsHalf
            ? Search.quick(parameters.forRate().with(Parameter.GAMMA, 0.5), Work.onThisThread())
                .result()
            : best;
    this.channel = channel(parameters);
    this.test = AcceptanceTest.of(result);
    this.passChance = test.chance(channel.errorRate());
  }

  private static QuantumChannel channel(Parameters parameters) {
    return new QuantumChannel(
        parameters.get(Parameter.PROTOCOL),
        QubitSchema.withHonestRate(parameters).get(Parameter.HONEST_QBER),
        parameters.get(Parameter.INTERCEPT));
  }

  /** Returns only what a run depends on. */
  public static Parameters inputs(Parameters all) {
    Stream<Parameter<?>> unused =
        QubitSchema.BEYOND_RATE.stream().filter(one -> !INPUTS.contains(one));
    return all.without(unused.toArray(Parameter<?>[]::new));
  }

  /** Returns the seed that comes some steps after another. The largest seed wraps round to 0. */
  public static long seedAfter(long seed, int steps) {
    return seed > Long.MAX_VALUE - steps ? (seed + steps) & Long.MAX_VALUE : seed + steps;
  }

  public RateResult result() {
    return result;
  }

  /** Returns whether γ is a half because none was given, and none gives key. */
  boolean testsHalf() {
    return testsHalf;
  }

  public QuantumChannel channel() {
    return channel;
  }

  public AcceptanceTest test() {
    return test;
  }

  public double passChance() {
    return passChance;
  }

  public boolean hasBits() {
    return result.n() <= MOST_ROUNDS;
  }

  /** Refuses a transcript if the run is too long to be played bit by bit. */
  public void requireBits() {
    if (!hasBits()) {
      throw new BadInputException(
          "a transcript needs n of at most 1e6, not "
              + result.n()
              + ": a longer run draws only its counts, and has no bits to write");
    }
  }

  /** Returns how many runs fit in memory side by side. */
  public int runsAtOnce() {
    long each = BYTES_PER_ROUND * Math.min(MOST_ROUNDS, result.n());
    Runtime machine = Runtime.getRuntime();
    return (int) Math.max(1, Math.min(machine.availableProcessors(), machine.maxMemory() / each));
  }

  /** Returns the most bits that error correction may reveal: those that the key has paid for. */
  long chargedBits() {
    double cost = CorrectionBits.allowed((double) result.n() * result.share().errorCorrection());
    return result.parameters().find(Parameter.EC_BITS).orElse((long) cost);
  }

  /** Returns the first rounds of a seed's run. If only its counts are drawn, they are examples. */
  public List<Round> firstRounds(long seed, int most) {
    UniformRandomProvider random = Randomness.ROUNDS.of(seed);
    return Stream.generate(() -> channel.round(result.gamma(), random))
        .limit(Math.min(most, result.n()))
        .toList();
  }

  /** Draws the counts of a run without its bits, which takes no longer for a large n. */
  public Counts drawCounts(long seed) {
    return channel.counts(result.n(), result.gamma(), Randomness.ROUNDS.of(seed));
  }

  /** Carries out the rounds and the test, and stops there. */
  public Run untilTest(long seed) {
    Optional<Run.Rounds> rounds = hasBits() ? Optional.of(play(seed)) : Optional.empty();
    Counts counts = rounds.map(Run.Rounds::counts).orElseGet(() -> drawCounts(seed));
    return new Run(this, seed, counts, rounds, Optional.empty(), Optional.empty());
  }

  private Run.Rounds play(long seed) {
    UniformRandomProvider random = Randomness.ROUNDS.of(seed);
    int n = (int) result.n();
    byte[][] bits = new byte[4][n];
    for (int i = 0; i < n; i++) {
      Round round = channel.round(test.gamma(), random);
      bits[0][i] = (byte) (round.test() ? 1 : 0);
      bits[1][i] = (byte) round.alice();
      bits[2][i] = (byte) round.bob();
      bits[3][i] = (byte) round.eve();
    }
    return new Run.Rounds(
        new Bits(bits[0]), new Bits(bits[1]), new Bits(bits[2]), new Bits(bits[3]));
  }

  public Run run(long seed, Work work) {
    return run(seed, work, step -> {});
  }

  /** Carries out a whole run, and names each slow step as it begins. */
  public Run run(long seed, Work work, Consumer<Step> progress) {
    Run tested = untilTest(seed);
    if (tested.outcome() != Outcome.ACCEPTED || !hasBits()) {
      return tested;
    }
    Run.Rounds rounds = tested.rounds().orElseThrow();
    Distillation.Lengths lengths =
        new Distillation.Lengths(
            (int) tested.syndromeBits(), result.hashBits(), (int) result.keyLength());
    Distillation done =
        Distillation.of(
            rounds.raw(rounds.alice()), rounds.raw(rounds.bob()), lengths, seed, work, progress);
    return new Run(
        this, seed, tested.counts(), tested.rounds(), Optional.of(done.correction()), done.keys());
  }
}
