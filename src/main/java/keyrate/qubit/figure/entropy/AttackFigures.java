package keyrate.qubit.figure.entropy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Protocol;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.numerics.Bisection;
import keyrate.numerics.Logs;
import keyrate.qubit.ProbeAttack;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;

/** Where the entropy curve comes from, and why hashing defeats what Eve has learnt. */
public final class AttackFigures {
  private static final int SAMPLES = 120;
  private static final int MOST_MIXED = 32;

  private AttackFigures() {}

  /** Two attacks on BB84 by Shannon's entropy, with the curve that bounds all of them. */
  public static FigureBuilder attacks(QubitContext context) {
    Parameters values = context.parameters();
    values.requireBuiltIn("the figure of Eve's attacks");
    Protocol protocol = values.get(Parameter.PROTOCOL);
    Point measured = ProbeAttack.measuring(values.get(Parameter.INTERCEPT));
    Point probed = ProbeAttack.of(values).point();
    List<Double> qs =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> 0.5 * Math.pow((double) i / SAMPLES, 2))
            .toList();
    double end = Bisection.last(q -> left(protocol, q) > Logs.binaryEntropy(q), 0.5, 50).orElse(0);
    List<Point> key =
        DoubleStream.concat(
                qs.stream().mapToDouble(q -> q).filter(q -> q < end), DoubleStream.of(end))
            .mapToObj(q -> new Point(q, left(protocol, q), Logs.binaryEntropy(q), null))
            .toList();
    Axis y = Axes.linear(Quantity.of("entropy"), "Eve’s uncertainty (bits)", -0.04, 1.04);
    FigureBuilder figure =
        new FigureBuilder("Eve’s attacks, and the curve under them")
            .axes(QubitAxes.errorRate(-0.008, 0.51), y)
            .z("error_correction")
            .series(
                "chord",
                "measuring Z in BB84",
                Role.ALTERNATIVE,
                Mark.DASHED,
                List.of(ProbeAttack.measuring(0), ProbeAttack.measuring(1)))
            .series(
                "curve",
                "probing: BB84’s curve 1 − h(Q)",
                Role.TRUTH,
                Mark.LINE,
                Curves.graph(qs, q -> left(Protocol.BB84, q)));
    if (protocol != Protocol.BB84) {
      figure.series(
          "six-state",
          "six-state’s curve",
          Role.BEST,
          Mark.LINE,
          Curves.graph(qs, q -> left(protocol, q)));
    }
    return figure
        .series(
            "correction",
            "error correction reveals h(Q)",
            Role.COST,
            Mark.LINE,
            Curves.graph(qs, Logs::binaryEntropy))
        .series("key", "key", Role.TANGENT, Mark.BAND, key)
        .add(
            Curves.upright(
                "crossing",
                "no key beyond " + Numerals.fixed(100 * end, 1) + "%",
                Role.REFERENCE,
                Mark.UPRIGHT_RIGHT,
                end,
                y))
        .series("measured", "", Role.ALTERNATIVE, Mark.CURSOR, List.of(measured))
        .series("probe", "your probe", Role.TODAY, Mark.CURSOR, List.of(probed))
        .caption(
            "No attack lies below the curve, and a gentle probe reaches it. An endless run with an"
                + " ideal code keeps the shaded gap as its key.");
  }

  private static double left(Protocol protocol, double q) {
    return protocol.limitEntropy(Math.max(EntropyCurve.SMALLEST_POINT, q)).value();
  }

  /** Eve's chance to guess the XOR of more and more raw bits. */
  public static FigureBuilder hashing(QubitContext context) {
    context.parameters().requireBuiltIn("the figure of Eve's guesses");
    ProbeAttack probe = ProbeAttack.of(context.parameters());
    Axis x =
        Axes.linear(
            Quantity.of("bits").as(Quantity.Kind.COUNT),
            "Raw bits that are mixed by XOR",
            0,
            MOST_MIXED + 1);
    IntFunction<String> share = bits -> Numerals.fixed(100 * probe.guess(bits), 1) + "%";
    String guesses =
        "She guesses one bit with a chance of %s, the XOR of two with %s, of eight with %s, and of 32 with %s."
            .formatted(share.apply(1), share.apply(2), share.apply(8), share.apply(MOST_MIXED));
    return new FigureBuilder("Why hashing defeats Eve")
        .axes(x, Axes.linear(Quantity.of("chance"), "Eve’s chance to guess it", 0.44, 1.02))
        .series(
            "guess",
            "with her probes",
            Role.EVE,
            Mark.LINE_DOTS,
            IntStream.rangeClosed(1, MOST_MIXED)
                .mapToObj(bits -> new Point(bits, probe.guess(bits)))
                .toList())
        .series(
            "coin",
            "tossing a coin",
            Role.REFERENCE,
            Mark.DASHED,
            List.of(new Point(x.min(), 0.5), new Point(x.max(), 0.5)))
        .note(guesses)
        .caption(
            "Each bit of the key is the XOR of about half of all raw bits. One wrong guess among"
                + " them turns it over.");
  }
}
