package keyrate.figure.link;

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
import keyrate.link.LinkResult;
import keyrate.link.Source;

/** Which pulses the key clicks come from: on the honest link, and under Eve's best attack. */
final class PhotonsFigure {
  private static final List<String> GROUPS = List.of("0", "1", "2", "3 or more");

  private PhotonsFigure() {}

  static FigureBuilder build(LinkContext context) {
    LinkResult result = context.current();
    List<Double> honest = result.honestPhotons();
    List<Double> attacked = result.evesPhotons();
    return new FigureBuilder("Key clicks by photons sent")
        .caption(
            context.link().source() == Source.SINGLE_PHOTON
                ? "Single photons leave Eve nothing to split off."
                : "Eve knows the bit of any pulse with two photons or more. Those make "
                    + Numerals.percent(honest.get(2) + honest.get(3))
                    + " of the honest key clicks, and "
                    + Numerals.percent(attacked.get(2) + attacked.get(3))
                    + " under her best attack.")
        .axes(
            Axes.linear("from", "Share of the key clicks", 0, 1),
            new Axis("photons", "Photons in the pulse", false, -0.55, GROUPS.size() - 0.45, GROUPS))
        .add(
            List.of(
                bars("honest", "honest link", Role.TANGENT, 1, honest, result),
                bars("attack", "Eve’s best attack", Role.EVE, 2, attacked, result)))
        .z("share");
  }

  private static Series bars(
      String id, String label, Role role, int half, List<Double> shares, LinkResult result) {
    // A share below the solver's tolerance is its barrier, and not Eve.
    return new Series(
        id,
        label,
        role,
        Mark.BARS,
        IntStream.range(0, shares.size())
            .mapToObj(
                i -> new Point(0, i, shares.get(i) < 1e-6 ? 0 : shares.get(i), null, result.link()))
            .toList(),
        half);
  }
}
