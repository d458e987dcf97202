package keyrate.link.figure;

import java.util.List;
import java.util.stream.IntStream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.link.Source;
import keyrate.link.search.LinkResult;

/** Which pulses the key clicks come from: on the honest link, and under Eve's best attack. */
final class PhotonsFigure {
  private static final List<String> GROUPS = List.of("0", "1", "2", "3 or more");

  private PhotonsFigure() {}

  static FigureBuilder build(LinkContext context) {
    LinkResult result = context.current();
    List<Double> honest = result.honestPhotons();
    List<Double> attacked = result.evesPhotons();
    String caption =
        ("Eve knows the bit of any pulse with two photons or more. Those make %s of Bob’s"
                + " detections with no attack, and %s under her best attack.")
            .formatted(several(honest), several(attacked));
    boolean single = context.link().source() == Source.SINGLE_PHOTON;
    Axis y =
        new Axis("photons", "Photons in the pulse", false, -0.55, GROUPS.size() - 0.45, GROUPS);
    return new FigureBuilder("Where Bob’s detections come from")
        .caption(single ? "Single photons leave Eve nothing to split off." : caption)
        .axes(Axes.linear(Quantity.of("from"), "Share of the detections in the key basis", 0, 1), y)
        .add(new Series("honest", "no attack", Role.TANGENT, Mark.BARS, bars(honest, result), 1))
        .add(
            new Series(
                "attack", "Eve’s best attack", Role.EVE, Mark.BARS, bars(attacked, result), 2))
        .z("share");
  }

  private static String several(List<Double> shares) {
    return Numerals.percent(shares.get(2) + shares.get(3));
  }

  /**
   * A share below the solver's tolerance is drawn as 0. It comes from the barrier of the
   * interior-point method, not from the attack.
   */
  private static List<Point> bars(List<Double> shares, LinkResult result) {
    return IntStream.range(0, shares.size())
        .mapToObj(i -> new Point(0, i, shares.get(i) < 1e-6 ? 0 : shares.get(i), result.link()))
        .toList();
  }
}
