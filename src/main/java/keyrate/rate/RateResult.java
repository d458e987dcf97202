package keyrate.rate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import keyrate.curve.Lowering;
import keyrate.entropy.Bound;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import org.jspecify.annotations.Nullable;

/** A solved problem: the rate, rounded down, and everything that it rests on. */
public final class RateResult {
  private final Parameters parameters;
  private final TestShare share;
  private final Attack attack;
  private final double rate;
  private final @Nullable Lowering lowering;
  private volatile @Nullable Budget budget;

  RateResult(
      Parameters parameters,
      TestShare share,
      Attack attack,
      double rate,
      @Nullable Lowering lowering) {
    this.lowering = lowering;
    this.parameters = parameters;
    this.share = share;
    this.attack = attack;
    this.rate = rate;
  }

  /** Returns the parameters as used, γ and Δα included. */
  public Parameters parameters() {
    return parameters;
  }

  public long n() {
    return parameters.get(Parameter.N);
  }

  public double gamma() {
    return share.gamma();
  }

  public double deltaAlpha() {
    return parameters.get(Parameter.DELTA_ALPHA);
  }

  /** Returns the key bits per round, which may be negative. */
  public double rate() {
    return rate;
  }

  public long keyLength() {
    return keyLengthAt(rate);
  }

  /** Returns the key length before it is cut to a whole number of at least 0. */
  public double keyBalance() {
    return balanceAt(rate);
  }

  long keyLengthAt(double anyRate) {
    return (long) Math.max(0, Math.floor(balanceAt(anyRate)));
  }

  private double balanceAt(double anyRate) {
    return (double) n() * anyRate - (hashBits() - finiteCosts().verification());
  }

  public boolean certified() {
    return parameters.find(Parameter.BOUND).filter(Bound::certified).isPresent();
  }

  /**
   * Returns the line that proves the minimum for a typed curve. It is for the product's own use.
   */
  public Optional<Lowering> lowering() {
    return Optional.ofNullable(lowering);
  }

  /**
   * Returns what is paid for the rounds that may be tests, in bits per round. Only a typed curve
   * has such a cost.
   */
  public double testCost() {
    return parameters.round().testCost() * RateModel.possibleTests(share, n());
  }

  public boolean isTight() {
    return parameters.get(Parameter.METHOD) == Method.TIGHT;
  }

  public Attack attack() {
    return attack;
  }

  public TestShare share() {
    return share;
  }

  /** Returns the length of the error-verification hash. */
  public int hashBits() {
    return FiniteCosts.hashBits(parameters.get(Parameter.EPSILON), deltaAlpha());
  }

  /** Returns floor(nγT). The run must abort if more test rounds than this show an error. */
  public long maxTestErrors() {
    return new BigDecimal(gamma())
        .multiply(new BigDecimal(parameters.get(Parameter.QBER)))
        .multiply(BigDecimal.valueOf(n()))
        .longValue();
  }

  public EntropyCurve curve() {
    return eve().curve();
  }

  /** Returns every tangent in use, from left to right. */
  public List<Tangent> tangents() {
    return RateModel.solver(parameters, eve()).tangents(share);
  }

  /** Returns where adaptive placement would put one more tangent, if that would still help. */
  public Optional<Double> nextCut() {
    return AdaptiveTangents.next(eve(), attack).map(Tangent::point);
  }

  /**
   * Splits Eve's objective at an error rate Q into its two terms.
   *
   * @param entropy the curve or the envelope at that Q
   */
  public TradeOff tradeOff(double q, double entropy) {
    return isTight()
        ? TradeOff.tight(eve(), gamma(), q, entropy)
        : new TradeOff(share.generationShare() * entropy, eve().objective(share).penalty(q));
  }

  public Budget budget() {
    // Two threads may both compute it, which is harmless.
    Budget known = budget;
    if (known == null) {
      known = Budget.of(this);
      budget = known;
    }
    return known;
  }

  EveProblem eve() {
    return EveProblem.of(parameters.round(), deltaAlpha(), parameters.get(Parameter.QBER));
  }

  FiniteCosts finiteCosts() {
    return FiniteCosts.of(parameters.get(Parameter.EPSILON), deltaAlpha());
  }
}
