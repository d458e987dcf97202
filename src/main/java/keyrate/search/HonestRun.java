package keyrate.search;

import keyrate.numerics.BinomialTail;
import keyrate.numerics.LogScale;
import keyrate.numerics.Logs;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;

/** The threshold and the cost of error correction that let honest runs pass, as functions of γ. */
final class HonestRun {
  /** Keeps a γ on a step's edge clear of it, so that other software finds the same step. */
  private static final double CLEARANCE = 1e-9;

  private final Parameters parameters;
  private final long n;
  private final double errorRate;
  private final BinomialTail tail;

  HonestRun(Parameters parameters) {
    this.parameters = parameters.open().tight();
    this.n = parameters.get(Parameter.N);
    this.errorRate = parameters.get(Parameter.HONEST_QBER);
    // Half of the abort probability goes to the test, and half to error correction.
    this.tail = new BinomialTail(parameters.get(Parameter.ABORT) / 2);
  }

  long n() {
    return n;
  }

  boolean mayGiveKey() {
    double efficiency = parameters.get(Parameter.EC_EFFICIENCY);
    return parameters.get(Parameter.PROTOCOL).limitRate(errorRate, efficiency) > 0;
  }

  /** Returns t, the most test errors that must be accepted. */
  long acceptedErrors(double gamma) {
    return tail.quantile(n, gamma * errorRate);
  }

  /** Returns the largest γ, up to a cap, that needs no more accepted errors than this one. */
  double toothTip(double gamma, double cap) {
    long errors = acceptedErrors(gamma);
    return Math.max(
        gamma,
        LogScale.last(x -> acceptedErrors(x) <= errors, gamma, cap, CLEARANCE) * (1 - CLEARANCE));
  }

  /** Returns the γ, at or below this one, at which the count of key rounds has just dropped. */
  double roundsEdge(double gamma) {
    return Math.min(
        gamma,
        Math.max(
            RefinedSearch.SMALLEST_GAMMA,
            (double) (n - keyRounds(gamma)) / (double) n * (1 + 1e-12) + 1e-15));
  }

  private long keyRounds(double gamma) {
    return (long) Math.ceil((double) n * (1 - gamma));
  }

  /** Returns the problem at this γ, with Δα open. Values too large to be allowed give no key. */
  Parameters at(double gamma) {
    // Lifted past every rounding, so that floor(nγT) is t however it is computed.
    double threshold = (double) acceptedErrors(gamma) / ((double) n * gamma) * (1 + 1e-15);
    long rounds = keyRounds(gamma);
    double patterns =
        Logs.binaryEntropy(
            Math.min(0.5, (double) tail.quantile(rounds, errorRate) / (double) rounds));
    double bits =
        (double) rounds
            * Math.max(
                parameters.get(Parameter.EC_EFFICIENCY) * Logs.binaryEntropy(errorRate), patterns);
    return parameters.toBuilder()
        .set(Parameter.GAMMA, gamma)
        .set(Parameter.QBER, Math.min(threshold, Math.nextDown(0.5)))
        .set(Parameter.EC_BITS, Math.min(n, (long) Math.ceil(bits)))
        .build();
  }

  Plan plan(RateResult result, String advice) {
    long rounds = keyRounds(result.gamma());
    return new Plan(
        result,
        BinomialTail.above(n, result.gamma() * errorRate, result.maxTestErrors()),
        BinomialTail.above(rounds, errorRate, tail.quantile(rounds, errorRate)),
        advice);
  }
}
