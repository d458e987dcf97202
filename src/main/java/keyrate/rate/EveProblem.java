package keyrate.rate;

import keyrate.entropy.Bound;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Protocol;
import keyrate.numerics.Logs;

/** The part of Eve's problem that is fixed by α and the protocol: all but γ. */
record EveProblem(EntropyCurve curve, Protocol protocol, double threshold, double price) {
  EveProblem(Bound bound, double deltaAlpha, double threshold) {
    this(bound.curve(deltaAlpha), bound.protocol(), threshold);
  }

  private EveProblem(EntropyCurve curve, Protocol protocol, double threshold) {
    this(curve, protocol, threshold, curve.weight() / Logs.LN2);
  }

  EveObjective objective(TestShare share) {
    return objective(share.gamma(), share.generationShare());
  }

  EveObjective objective(double gamma, double weight) {
    return new EveObjective(threshold, protocol.top(), price, gamma, weight);
  }
}
