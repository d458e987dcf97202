package keyrate.qubit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.curve.CurveError;
import keyrate.curve.Lowering;
import keyrate.curve.OwnCurve;
import keyrate.curve.RoundModel;
import keyrate.entropy.Tangent;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Work;
import keyrate.support.Resources;
import keyrate.text.UserText;
import keyrate.text.Values;

/**
 * Writes the paper's convex programme for a result, as a Python script that a student can carry on
 * from.
 */
public final class ConvexScript {
  private ConvexScript() {}

  public static String of(RateResult result, Work work) {
    if (result.isTight()) {
      throw new BadInputException(
          "the script is the paper's programme, which is method tangent, not tight");
    }
    Parameters used = result.parameters();
    RoundModel round = used.round();
    String correction =
        used.find(Parameter.EC_BITS)
            .map(Object::toString)
            .orElse(
                "n * (1 - gamma) * "
                    + Values.print(used.get(Parameter.EC_EFFICIENCY))
                    + " * "
                    + Values.print(round.leak(used.get(Parameter.QBER))));
    String settings =
        String.join(
            "\n",
            "# "
                + used.find(Parameter.BOUND)
                    .map(bound -> round.title() + ", with the bound " + bound)
                    .orElse(round.title())
                + QubitClaim.caveat(used).map(why -> ". Not certified: " + why).orElse("")
                + ".",
            "n = " + result.n(),
            "gamma = " + Values.print(result.gamma()),
            "alpha = 1 + " + Values.print(result.deltaAlpha()),
            "threshold = " + Values.print(used.get(Parameter.QBER)),
            "epsilon = " + Values.print(used.get(Parameter.EPSILON)),
            "k = "
                + result.share().generationRounds()
                + "  # the run aborts with fewer generation rounds",
            "K = "
                + Values.print(result.curve().weight())
                + "  # the weight of the relative entropy",
            "Q_from, Q_to = " + Values.print(round.from()) + ", " + Values.print(round.to()),
            "correction = "
                + correction
                + "  # bits"
                + (used.has(Parameter.EC_BITS)
                    ? ""
                    : ": raw symbols, times xi, times Shannon's limit at this threshold"),
            "test_cost = "
                + Values.print(round.testCost())
                + "  # bits for each round that may be a test");
    String lines =
        lines(result, work).stream()
            .map(
                line ->
                    "    (" + Values.print(line.at(0)) + ", " + Values.print(line.slope()) + "),\n")
            .collect(Collectors.joining());
    // The user's text goes in last, so that nothing in it is taken for a blank to fill.
    return Resources.text(ConvexScript.class, "programme.py.txt")
        .replace("@SETTINGS@", settings)
        .replace("@LINES@", lines)
        .replace("@RATE@", Values.print(result.rate()))
        .replace("@NOTE@", used.find(Parameter.CURVE).map(ConvexScript::comment).orElse(""));
  }

  /** Each line of the curve stays a comment, whatever it holds. */
  private static String comment(OwnCurve curve) {
    return curve
        .toString()
        .lines()
        .map(line -> "#     " + UserText.printable(line) + "\n")
        .collect(
            Collectors.joining(
                "", "# Each was lowered until it was proved to lie under this curve:\n", ""));
  }

  /**
   * Returns the tangents. Those of a typed curve are each proved, and joined by the line that
   * proves the rate. Any that would beat that line is left out, so that the programme's minimum is
   * the rate's.
   */
  private static List<Tangent> lines(RateResult result, Work work) {
    Lowering proof = result.lowering().orElse(null);
    if (proof == null) {
      return result.tangents();
    }
    OwnCurve curve = result.parameters().get(Parameter.CURVE);
    double q = result.attack().errorRate();
    Stream<Tangent> safe =
        work.map(result.tangents(), line -> lowered(curve, line, result.deltaAlpha())).stream()
            .flatMap(Optional::stream);
    return Stream.concat(
            safe.filter(line -> line.at(q) <= proof.lowered().at(q) + 1e-8),
            Stream.of(proof.lowered()))
        .distinct()
        .toList();
  }

  private static Optional<Tangent> lowered(OwnCurve curve, Tangent line, double deltaAlpha) {
    try {
      return Optional.of(curve.lower(line, deltaAlpha).lowered());
    } catch (CurveError unproved) {
      return Optional.empty();
    }
  }
}
