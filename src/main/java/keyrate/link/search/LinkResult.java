package keyrate.link.search;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.OutcomeTable;
import keyrate.link.Settings;
import keyrate.link.Source;
import keyrate.link.TestBalance;
import keyrate.link.channel.Channel;
import keyrate.link.proof.Attacks;
import keyrate.link.proof.InteriorPointSolver;
import keyrate.link.proof.Move;
import keyrate.link.proof.Pricing;
import keyrate.link.proof.Proof;
import keyrate.numerics.Logs;
import keyrate.rate.BadInputException;
import keyrate.rate.FiniteCosts;
import keyrate.rate.Parameter;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;
import keyrate.subject.CorrectionBits;
import keyrate.text.Refusals;
import org.jspecify.annotations.Nullable;

/**
 * The key of a link: the expected one, or that of a run that took place. Its rate is rounded down.
 */
public final class LinkResult {
  /** Opens the refusal of counts that do not fit their plan. */
  public static final String NO_CERTIFIED_KEY = "there is no certified key";

  /** What must be said wherever a link's key is shown. */
  public static final String STANDING =
      "Our proof for links goes beyond the paper, and is unrefereed.";

  public static final String OPEN_GAP =
      "The search for the best tradeoff function did not converge: the rate is safe, but may be too"
          + " low.";

  /**
   * The solver aims for this gap, as a share of the key clicks. Ten times as much still counts as
   * closed.
   */
  private static final double GAP = 1e-8;

  /**
   * What a run gave.
   *
   * @param ecBits the bits that error correction revealed
   */
  public record Run(OutcomeTable counts, long ecBits) {}

  /** What is kept of a solve. Results are cached by the hundred, so the attack itself is not. */
  private record Solved(boolean converged, List<Double> evesPhotons) {}

  private final Link link;
  private final Settings settings;
  private final Channel channel;
  private final Proof proof;
  private final @Nullable Solved solved;
  private final @Nullable Run run;

  /** The counts, or the expected ones, for each pulse. */
  private final OutcomeTable chances;

  private final double fee;
  private final double correction;
  private final double rate;

  private LinkResult(
      Link link, Channel channel, Proof proof, @Nullable Solved solved, @Nullable Run run) {
    double pulses = link.get(LinkParameters.PULSES).doubleValue();
    this.link = link;
    this.settings = Settings.of(link);
    this.channel = channel;
    this.proof = proof;
    this.solved = solved;
    this.run = run;
    this.chances = run == null ? channel.expected(settings) : run.counts().times(1 / pulses);
    this.fee = proof.fee(settings);
    this.correction =
        run == null
            ? correction(chances, link.get(Parameter.EC_EFFICIENCY))
            : run.ecBits() / pulses;
    double income = proof.income(chances, run == null ? channel.roundings() : 2);
    double finite = (finiteCosts().verification() + finiteCosts().privacyAmplification()) / pulses;
    this.rate =
        income
            - fee
            - correction
            - finite
            - Move.UNIT
                * (4 * channel.roundings() * correction
                    + 8 * (Math.abs(income) + fee)
                    + 32 * (finite + 4 / pulses));
  }

  /** Solves a link whose settings are all given. */
  public static LinkResult expected(Link link) {
    Settings settings = Settings.of(link);
    Channel channel = Channel.of(link);
    OutcomeTable chances = channel.expected(settings);
    Pricing pricing = InteriorPointSolver.solve(channel, settings, chances, GAP);
    return new LinkResult(
        link.used(),
        channel,
        pricing.proof(),
        new Solved(pricing.gap() <= 10 * GAP * chances.keyClicks(), byPhotons(pricing::keyClicks)),
        null);
  }

  /** Returns the expected key at prices that are given. */
  public static LinkResult at(Link link, Proof proof) {
    int intensities = OutcomeTable.intensitiesOf(link);
    if (proof.prices().intensities() != intensities) {
      throw new BadInputException(
          "the tradeoff function must have a row for each of the " + intensities + " intensities");
    }
    return new LinkResult(link.used(), Channel.of(link), proof, null, null);
  }

  /** Returns the key of a run at this result's prices, which were fixed before it. */
  public LinkResult after(Run run) {
    if (run.counts().total() > link.get(LinkParameters.PULSES)) {
      throw new BadInputException(
          "the counts add up to %s, which is more than the %s pulses"
              .formatted((long) run.counts().total(), link.get(LinkParameters.PULSES)));
    }
    LinkResult result = new LinkResult(link, channel, proof, solved, run);
    if (!Double.isFinite(result.rate)) {
      throw new BadInputException(
          "the tradeoff function (prices) is too large to give a finite key");
    }
    // A run as described gives more key than it has bits left with a chance of at most ε.
    if (result.keyLength() > Math.max(0, run.counts().keyClicks() - run.ecBits())) {
      throw new BadInputException(
          "these counts would give more key than their detections in the key basis hold after error"
              + " correction, so they cannot be from the run as described: check that each row has"
              + " its own intensity");
    }
    Optional<String> misfit = TestBalance.misfit(link, run.counts());
    if (misfit.isPresent()) {
      throw Refusals.of(new Refusal(NO_CERTIFIED_KEY, ": ", new Cause(misfit.get())));
    }
    return result;
  }

  static double correction(OutcomeTable chances, double efficiency) {
    return efficiency * chances.keyClicks() * Logs.binaryEntropy(chances.errorRate());
  }

  private FiniteCosts finiteCosts() {
    return FiniteCosts.of(link.get(Parameter.EPSILON), settings.deltaAlpha());
  }

  /**
   * Returns how well this proof would do in a run with other chances: the key if there is one, and
   * otherwise the share of the costs that is not covered, as a negative number.
   */
  double merit(OutcomeTable others, double pulses) {
    double income = pulses * (proof.income(others, 0) - fee);
    FiniteCosts finite = finiteCosts();
    double costs =
        pulses * correction(others, link.get(Parameter.EC_EFFICIENCY))
            + finite.verification()
            + finite.privacyAmplification();
    return income > costs ? income - costs : income / costs - 1;
  }

  double merit() {
    return merit(chances, link.get(LinkParameters.PULSES).doubleValue());
  }

  /** Returns the link as used, with every setting. */
  public Link link() {
    return link;
  }

  public Proof proof() {
    return proof;
  }

  public Optional<Run> run() {
    return Optional.ofNullable(run);
  }

  /** Returns the key bits per pulse, which may be negative. */
  public double rate() {
    return rate;
  }

  public long keyLength() {
    double balance =
        link.get(LinkParameters.PULSES) * rate - (hashBits() - finiteCosts().verification());
    return (long) Math.max(0, Math.floor(balance - 4 * Math.ulp(balance) - 1e-12));
  }

  public double bitsPerSecond() {
    return keyLength() == 0 ? 0 : Math.nextDown(rate * link.get(LinkParameters.CLOCK));
  }

  public int hashBits() {
    return FiniteCosts.hashBits(link.get(Parameter.EPSILON), settings.deltaAlpha());
  }

  /** Returns the standard deviation of the key from one honest run to the next, in bits. */
  public double keySpread() {
    return Math.sqrt(link.get(LinkParameters.PULSES) * proof.variance(chances));
  }

  /** Returns the fee, in bits per pulse. */
  public double fee() {
    return fee;
  }

  /** Returns the counts, or the expected ones. */
  public OutcomeTable counts() {
    return run == null ? expectedCounts() : run.counts();
  }

  public OutcomeTable expectedCounts() {
    return channel.expected(settings).times(link.get(LinkParameters.PULSES).doubleValue());
  }

  /** Returns the bits of error correction that are paid for. */
  public double ecBits() {
    return run == null ? correction * link.get(LinkParameters.PULSES) : (double) run.ecBits();
  }

  /** Returns the most bits that error correction may reveal, for this key length to hold. */
  public long allowedEcBits() {
    return run == null ? (long) CorrectionBits.allowed(ecBits()) : run.ecBits();
  }

  public double errorRate() {
    return chances.errorRate();
  }

  /** Returns whether a run earned more than the link as described could, even with great luck. */
  public boolean isSuspiciouslyGood() {
    OutcomeTable expected = channel.expected(settings);
    double income = proof.income(expected, 0) - fee;
    double spread = Math.sqrt(proof.variance(expected) / link.get(LinkParameters.PULSES));
    return run != null
        && keyLength() > 0
        && proof.income(chances, 0) - fee - income
            > Math.min(0.5 * income, Math.max(6 * spread, 0.05 * income));
  }

  /** Returns false if better prices may exist. The rate is safe either way. */
  public boolean converged() {
    return solved == null || solved.converged();
  }

  /** Returns the standard analysis's rate at the same settings and counts, if it applies. */
  public OptionalDouble standardRate() {
    return StandardAnalysis.rate(link, settings, counts(), ecBits());
  }

  /**
   * Returns the shares of key clicks from pulses of 0, 1, 2 and more photons, on the honest link.
   */
  public List<Double> honestPhotons() {
    Attacks all = new Attacks(settings.nominal(), Source.MOST_PHOTONS);
    return byPhotons(
        counted ->
            all.choices.stream()
                .map(choice -> choice[0])
                .filter(move -> counted.test(move.photons))
                .mapToDouble(
                    move -> move.keyChance() * channel.click(channel.lightOf(move.photons)))
                .sum());
  }

  /** Returns the same under Eve's best attack on the expected counts. */
  public List<Double> evesPhotons() {
    return Objects.requireNonNull(solved, "these prices were not solved for").evesPhotons();
  }

  private static List<Double> byPhotons(ToDoubleFunction<IntPredicate> clicks) {
    double all = clicks.applyAsDouble(photons -> true);
    return IntStream.rangeClosed(0, 3)
        .mapToObj(group -> clicks.applyAsDouble(photons -> Math.min(3, photons) == group) / all)
        .toList();
  }
}
