package keyrate.qubit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import keyrate.entropy.Bound;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.subject.MeaningColumns;
import keyrate.subject.ProofStatus;
import keyrate.text.Prose;
import org.jspecify.annotations.Nullable;

/** What the rate of a qubit protocol rests on. */
public final class QubitClaim {
  private QubitClaim() {}

  public static ProofStatus status(Parameters parameters) {
    if (parameters.has(Parameter.CURVE)) {
      return ProofStatus.OWN;
    }
    if (!parameters.get(Parameter.BOUND).certified()) {
      return ProofStatus.UNPROVED;
    }
    return additions(parameters).isEmpty() ? ProofStatus.PAPER : ProofStatus.ADDITIONS;
  }

  /** Returns what a rate rests on, with any additions by name. */
  public static String describe(Parameters parameters) {
    return switch (status(parameters)) {
      case PAPER -> "the paper alone";
      case ADDITIONS -> "the paper, and our unrefereed " + Prose.list(additions(parameters));
      case UNPROVED, OWN -> status(parameters).toString();
    };
  }

  /** Returns why a rate is not certified, if it is not. */
  public static Optional<String> caveat(Parameters parameters) {
    return parameters.has(Parameter.CURVE)
        ? Optional.of("the minimum is proved for your own curve, but the physics is yours")
        : parameters.find(Parameter.BOUND).filter(bound -> !bound.certified()).map(Bound::caveat);
  }

  private static List<String> additions(Parameters parameters) {
    List<String> additions = new ArrayList<>();
    if (parameters.get(Parameter.METHOD) == Method.TIGHT) {
      additions.add("tight method");
    }
    if (parameters.get(Parameter.BOUND).beyondThePaper()) {
      additions.add("bound " + parameters.get(Parameter.BOUND));
    }
    return additions;
  }

  /** Adds the columns for a result's parameters, and the advice if it has no key. */
  public static void addColumns(
      Map<String, @Nullable Object> fields, Parameters used, Optional<String> advice) {
    fields.put(MeaningColumns.ADVICE, advice.map(Prose::ascii).orElse(null));
    fields.put(MeaningColumns.RESTS_ON, status(used));
    fields.put(MeaningColumns.CORRECTABLE, FixedCost.correctable(used).orElse(null));
  }
}
