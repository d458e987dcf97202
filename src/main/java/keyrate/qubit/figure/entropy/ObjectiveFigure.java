package keyrate.qubit.figure.entropy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.View;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Attack;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;
import keyrate.rate.TradeOff;

/** Eve's trade-off: a higher error rate tells her more, and is less likely to pass the test. */
public final class ObjectiveFigure {
  private ObjectiveFigure() {}

  public static FigureBuilder build(QubitContext context) {
    RateResult result = context.current();
    Envelope envelope = new Envelope(result);
    double threshold = result.parameters().get(Parameter.QBER);
    Attack attack = result.attack();
    // At large n the penalty rises steeply just past the threshold, so more samples go there.
    DoubleStream wall =
        IntStream.range(-4, 14)
            .mapToDouble(
                i -> threshold + Math.abs(attack.errorRate() - threshold) * Math.pow(1.6, i));
    double[] qs =
        DoubleStream.concat(Arrays.stream(envelope.samples()), wall)
            .filter(q -> q <= envelope.top())
            .sorted()
            .distinct()
            .toArray();
    DoubleFunction<TradeOff> terms =
        q -> result.tradeOff(q, result.isTight() ? envelope.curve(q) : envelope.bound(q));
    double lowest = Math.min(0, Math.max(-1, attack.entropy())) - 0.04;
    Axis y = Axes.linear(Quantity.of("objective"), "Bits per round", lowest, 1.1 * envelope.most());
    List<Point> entropy = envelope.points(qs, q -> terms.apply(q).entropy());
    List<Point> penalty = envelope.points(qs, q -> terms.apply(q).penalty());
    Point minimum = RatePoints.point(attack.errorRate(), attack.entropy(), result);
    String left =
        attack.entropy() > 0
            ? Numerals.down(attack.entropy(), 4) + " bits per round."
            : "no proved secrecy.";
    return new FigureBuilder("Eve’s trade-off")
        .caption(
            "More errors tell Eve more, but they rarely pass the test, so her best attack leaves "
                + left)
        .axes(envelope.focus(), y)
        .series("entropy", "her uncertainty", Role.RESULT, Mark.DASHED, entropy)
        .series("penalty", "penalty for luck", Role.COST, Mark.DASH_DOT, penalty)
        .series("sum", "sum", Role.TRUTH, Mark.LINE, envelope.points(qs, q -> terms.apply(q).sum()))
        .series("minimum", "minimum", Role.EVE, Mark.DOTS, List.of(minimum))
        .add(envelope.guides(y))
        .whole(new View(envelope.whole(), y));
  }
}
