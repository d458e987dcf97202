package keyrate.figure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.OlderProofs;

/** What the paper's method gains over an older proof, for qubit BB84. */
final class ProofsFigure {
  private ProofsFigure() {}

  static Figure build(FigureContext context) {
    Parameters open = context.parameters().open();
    Parameters noise =
        Parameters.DEFAULTS
            .with(Parameter.QBER, open.get(Parameter.QBER))
            .with(Parameter.EPSILON, open.get(Parameter.EPSILON))
            .with(Parameter.EC_EFFICIENCY, open.get(Parameter.EC_EFFICIENCY));
    Series tangent =
        new Series(
            "tangent",
            "many tangents (Goh and Tan)",
            Role.RESULT,
            Mark.LINE_DOTS,
            context.ratesAgainstRounds(
                open.with(Parameter.METHOD, Method.TANGENT), Published.ROUNDS));
    Series tight =
        new Series(
            "tight",
            "tight (ours, unrefereed)",
            Role.BEST,
            Mark.DASHED,
            context.ratesAgainstRounds(open.tight(), Published.ROUNDS));
    Axis x = Axis.rounds(7e2, 1.4e8).holding(DoubleStream.of(open.get(Parameter.N).doubleValue()));
    Axis y = Axis.rateUpTo(KeyRateFigure.limit(open, 1));
    List<Series> older =
        context
            .shared(
                "proofs",
                noise,
                () ->
                    new Figure(
                        "",
                        "",
                        x,
                        y,
                        List.of(
                            new Series(
                                "serfling",
                                "Tomamichel and Leverrier",
                                Role.COST,
                                Mark.LINE_SQUARES,
                                older(context, noise, OlderProofs::serfling)),
                            new Series(
                                "exact-tail",
                                "theirs with an exact tail (ours, unrefereed)",
                                Role.CAUTION,
                                Mark.DOTTED,
                                older(context, noise, OlderProofs::exactTail)))))
            .series();
    RateResult current = context.today();
    double ours = tangent.points().get(1).y();
    double theirs = older.get(0).points().get(1).y();
    return new Figure(
            "BB84 by four proofs",
            ours <= 0
                ? "Each proof is at its own best settings."
                : "At 10⁴ rounds the tangents give "
                    + Numerals.down(ours, 3)
                    + ", and Tomamichel and Leverrier’s 2017 proof "
                    + (theirs > 0 ? Numerals.down(theirs, 3) : "no key")
                    + ".",
            x,
            y,
            List.of(
                tangent,
                tight,
                older.get(0),
                older.get(1),
                Series.today(Point.rate((double) current.n(), current))))
        .noting(context.costNote("the curves have"));
  }

  private static List<Point> older(
      FigureContext context, Parameters noise, ToDoubleFunction<OlderProofs> key) {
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
