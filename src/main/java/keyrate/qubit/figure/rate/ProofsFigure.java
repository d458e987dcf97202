package keyrate.qubit.figure.rate;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import keyrate.entropy.Protocol;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.qubit.Published;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.search.OlderProofs;

/** What the paper's method gains over an older proof, for qubit BB84. */
public final class ProofsFigure {
  private ProofsFigure() {}

  public static FigureBuilder build(QubitContext context) {
    context.parameters().requireBuiltIn("the comparison of proofs");
    boolean bb84 = context.parameters().get(Parameter.PROTOCOL) == Protocol.BB84;
    Parameters open = context.parameters().open().as(Protocol.BB84);
    Parameters paper =
        open.without(Parameter.METHOD, Parameter.TANGENTS, Parameter.PLACEMENT, Parameter.GRID);
    boolean asThePaper = bb84 && open.equals(paper);
    FigureBuilder figure = new FigureBuilder("BB84 by four proofs");
    List<Point> theirs = context.ratesAgainstRounds(paper, Published.ROUNDS);
    String credit = "Goh and Tan, " + tangents(paper);
    figure.rates("tangent", credit, asThePaper ? Role.RESULT : Role.TRUTH, Mark.LINE_DOTS, theirs);
    String caption = "At 10⁴ rounds, Goh and Tan’s " + tangents(paper) + " give " + quoted(theirs);
    if (bb84 && !asThePaper && open.get(Parameter.METHOD) == Method.TANGENT) {
      List<Point> yours = context.ratesAgainstRounds(open, Published.ROUNDS);
      figure.rates("your-tangents", "your " + tangents(open), Role.RESULT, Mark.LINE, yours);
      caption += ", yours " + quoted(yours);
    }
    List<Point> tight = context.ratesAgainstRounds(open.tight(), Published.ROUNDS);
    figure.rates("tight", "our tight method (unrefereed)", Role.BEST, Mark.DASHED, tight);
    List<Double> noise =
        Stream.of(Parameter.QBER, Parameter.EPSILON, Parameter.EC_EFFICIENCY)
            .map(open::get)
            .toList();
    List<Series> older = context.shared("proofs", noise, () -> older(context, noise)).series();
    figure.add(older);
    double n = open.get(Parameter.N).doubleValue();
    if (bb84) {
      figure.add(Curves.current(RatePoints.rate(n, context.current())));
    }
    caption += ", and Tomamichel and Leverrier’s 2017 proof " + quoted(older.get(0).points()) + ".";
    Axis x = Axes.holding(QubitAxes.rounds(7e2, 1.4e8), DoubleStream.of(n));
    return figure
        .caption(theirs.get(1).y() > 0 ? caption : "Each proof is at its own best settings.")
        .axes(x, QubitAxes.rateUpTo(KeyRateFigure.limit(open, 1)))
        .note(
            bb84
                ? context.costNote("the curves have")
                : "Your six-state result is not on this plot.");
  }

  private static String tangents(Parameters parameters) {
    boolean adaptive = parameters.get(Parameter.PLACEMENT) == Placement.ADAPTIVE;
    return Numerals.count(
        QubitSchema.tangents(parameters), adaptive ? "adaptive tangent" : "tangent");
  }

  /** Returns a curve's rate at 10⁴ rounds. */
  private static String quoted(List<Point> curve) {
    return Curves.shown(curve.get(1).y(), 3);
  }

  /** Draws the older proofs, for a threshold, an ε and a ξ. */
  private static Figure older(QubitContext context, List<Double> noise) {
    DoubleFunction<OlderProofs> at =
        n -> new OlderProofs((int) n, noise.get(0), noise.get(1), noise.get(2));
    List<Point> theirs =
        context.curve("n", Published.ROUNDS, n -> point(n, at.apply(n).serfling()));
    List<Point> exact =
        context.curve("n", Published.ROUNDS, n -> point(n, at.apply(n).exactTail()));
    String improved = "Tomamichel and Leverrier, exact statistics (unrefereed)";
    return new FigureBuilder("")
        .rates("serfling", "Tomamichel and Leverrier", Role.COST, Mark.LINE_SQUARES, theirs)
        .theirs()
        .rates("exact-tail", improved, Role.CAUTION, Mark.DOTTED, exact)
        .theirs()
        .build();
  }

  /**
   * A negative length is drawn as 0. With no key those proofs do best by testing every round, so
   * the value means nothing.
   */
  private static Point point(double n, double bits) {
    return new Point(n, Math.max(0, Math.floor(bits)) / n);
  }
}
