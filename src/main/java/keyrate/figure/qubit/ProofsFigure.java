package keyrate.figure.qubit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import keyrate.entropy.Protocol;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.search.OlderProofs;

/** What the paper's method gains over an older proof, for qubit BB84. */
final class ProofsFigure {
  private ProofsFigure() {}

  static FigureBuilder build(QubitContext context) {
    boolean bb84 = context.parameters().get(Parameter.PROTOCOL) == Protocol.BB84;
    Parameters open = context.parameters().open().as(Protocol.BB84);
    Parameters paper =
        open.without(Parameter.METHOD, Parameter.TANGENTS, Parameter.PLACEMENT, Parameter.GRID);
    boolean asThePaper = bb84 && open.equals(paper);
    Series theirs =
        Curves.rates(
            "tangent",
            "Goh and Tan, " + tangents(paper),
            asThePaper ? Role.RESULT : Role.TRUTH,
            Mark.LINE_DOTS,
            context.ratesAgainstRounds(paper, Published.ROUNDS));
    List<Series> series = new ArrayList<>(List.of(theirs));
    String caption = "At 10⁴ rounds, Goh and Tan’s " + tangents(paper) + " give " + quoted(theirs);
    if (bb84 && !asThePaper && open.get(Parameter.METHOD) == Method.TANGENT) {
      Series yours =
          Curves.rates(
              "your-tangents",
              "your " + tangents(open),
              Role.RESULT,
              Mark.LINE,
              context.ratesAgainstRounds(open, Published.ROUNDS));
      series.add(yours);
      caption += ", yours " + quoted(yours);
    }
    series.add(
        Curves.rates(
            "tight",
            "tight (ours, unrefereed)",
            Role.BEST,
            Mark.DASHED,
            context.ratesAgainstRounds(open.tight(), Published.ROUNDS)));
    Axis x =
        Axes.holding(Axes.rounds(7e2, 1.4e8), DoubleStream.of(open.get(Parameter.N).doubleValue()));
    Axis y = Axes.rateUpTo(KeyRateFigure.limit(open, 1));
    Parameters noise =
        Parameters.DEFAULTS
            .with(Parameter.QBER, open.get(Parameter.QBER))
            .with(Parameter.EPSILON, open.get(Parameter.EPSILON))
            .with(Parameter.EC_EFFICIENCY, open.get(Parameter.EC_EFFICIENCY));
    List<Series> older =
        context
            .shared("proofs", noise, () -> new FigureBuilder("").add(older(context, noise)).build())
            .series();
    series.addAll(older);
    if (bb84) {
      series.add(Curves.today(Curves.rate(open.get(Parameter.N).doubleValue(), context.today())));
    }
    return new FigureBuilder("BB84 by four proofs")
        .caption(
            theirs.points().get(1).y() > 0
                ? "%s, and Tomamichel and Leverrier’s 2017 proof %s."
                    .formatted(caption, quoted(older.get(0)))
                : "Each proof is at its own best settings.")
        .axes(x, y)
        .add(series)
        .note(
            bb84
                ? context.costNote("the curves have")
                : "Your six-state result is not on this plot.");
  }

  private static String tangents(Parameters parameters) {
    return Numerals.count(
        parameters
            .find(Parameter.POINTS)
            .map(points -> (long) points.values().size())
            .orElse(parameters.get(Parameter.TANGENTS)),
        parameters.get(Parameter.PLACEMENT) == Placement.ADAPTIVE ? "adaptive tangent" : "tangent");
  }

  /** Returns a curve's rate at 10⁴ rounds. */
  private static String quoted(Series curve) {
    double rate = curve.points().get(1).y();
    return rate > 0 ? Numerals.down(rate, 3) : "no key";
  }

  private static List<Series> older(QubitContext context, Parameters noise) {
    return List.of(
        Curves.rates(
            "serfling",
            "Tomamichel and Leverrier",
            Role.COST,
            Mark.LINE_SQUARES,
            older(context, noise, OlderProofs::serfling)),
        Curves.rates(
            "exact-tail",
            "theirs with an exact tail (ours, unrefereed)",
            Role.CAUTION,
            Mark.DOTTED,
            older(context, noise, OlderProofs::exactTail)));
  }

  private static List<Point> older(
      QubitContext context, Parameters noise, ToDoubleFunction<OlderProofs> key) {
    return context.curve(
        "n",
        Published.ROUNDS,
        n -> {
          double bits =
              key.applyAsDouble(
                  new OlderProofs(
                      (int) n,
                      noise.get(Parameter.QBER),
                      noise.get(Parameter.EPSILON),
                      noise.get(Parameter.EC_EFFICIENCY)));
          // With no key, their best choice is to test everything, and its value means nothing.
          return new Point(n, Math.max(0, Math.floor(bits)) / n);
        });
  }
}
