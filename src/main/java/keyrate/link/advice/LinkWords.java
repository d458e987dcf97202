package keyrate.link.advice;

import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.LOSS_PROFILE;

import java.util.List;
import java.util.Optional;
import keyrate.link.Link;
import keyrate.link.LossProfile;
import keyrate.link.OutcomeTable;
import keyrate.link.search.LinkResult;
import keyrate.subject.CorrectionBits;
import keyrate.text.Prose;

/** What a link's proof assumes, and how to read its prices. */
public final class LinkWords {
  public static final List<String> ASSUMPTIONS =
      List.of(
          "independent pulses with fully random phases, and exact states",
          "intensities within the tolerance and the leak that are given, and which do not depend on"
              + " the bit, the basis or earlier pulses",
          "an active choice of basis, and equally efficient detectors with no dead time or"
              + " afterpulses",
          "that every test is counted, and that every detection in the key basis is counted and"
              + " hashed",
          "error correction from Alice to Bob only, with its length fixed before it starts",
          "the number of pulses, Δα, the tradeoff function and the tangent point all fixed before"
              + " the counts are seen",
          "an authenticated channel, ideal randomness, hashes to k bits whose collision chance is"
              + " exactly 2^-k (as Toeplitz hashes have), and no side channel");

  public static final String FIXED_FIRST =
      "The proof holds only if the description of the link, and so the tradeoff function, was fixed"
          + " before the counts were seen.";

  public static final String EXPECTED =
      "This is the key at the counts that the link is expected to give. A real run's key follows"
          + " from its own counts.";

  private LinkWords() {}

  /** Says how much of a link's loss profile is kept, if it has one. */
  public static Optional<String> kept(Link link) {
    String kept = Prose.plain(link.seconds()) + " s of ";
    String rule = " s, where the loss is at most " + Prose.plain(link.mostLoss()) + " dB";
    return link.find(LOSS_PROFILE).map(profile -> kept + Prose.plain(profile.seconds()) + rule);
  }

  /** Says what was understood of a loss profile. */
  public static String describe(LossProfile profile) {
    double most =
        profile.samples().stream().mapToDouble(LossProfile.Sample::loss).max().orElseThrow();
    String top = most < LossProfile.DARK ? Prose.plain(most) + " dB" : "no light at all";
    String least = Prose.plain(profile.leastLoss()) + " dB";
    String loss = most == profile.leastLoss() ? "of " + least : "from " + least + " to " + top;
    return "%s over %s s, with a loss %s".formatted(profile, Prose.plain(profile.seconds()), loss);
  }

  /** Says why the rate is below the textbook's, if the bases are about equally likely. */
  public static Optional<String> onEqualBases(LinkResult result) {
    OutcomeTable counts = result.counts();
    return Optional.of("Only one basis makes key, so equal bases give half of the textbook’s rate.")
        .filter(any -> result.keyLength() > 0 && counts.total() > 1.5 * counts.keyClicks());
  }

  /** Says how many errors the bits of a run's error correction could mend. */
  public static String correction(long bits, double keyClicks) {
    return "Error correction revealed "
        + Prose.count(bits, "bit")
        + ", with which an ideal code can correct an error rate of at most "
        + Prose.percent(CorrectionBits.correctable((double) bits, keyClicks), 3)
        + ".";
  }

  /** Returns a sentence on the price list. */
  public static String prices(LinkResult result) {
    OutcomeTable prices = result.proof().prices();
    if (prices.intensities() > 1
        && prices.get(OutcomeTable.KEY, 1) <= prices.get(OutcomeTable.KEY, 0)) {
      return "With these settings the decoys show too little to be worth more than the signals.";
    }
    return switch (result.link().source()) {
      case DECOY ->
          "A detected decoy is worth more than a detected signal: a dim pulse seldom has two"
              + " photons, so it shows that Eve lets single photons through.";
      case LASER ->
          "With one intensity, the proof must assume that every pulse with two photons was"
              + " detected, and that Eve knows its bit.";
      case SINGLE_PHOTON ->
          "A detection in the key basis adds about one bit. Wrong tests take bits away, since they"
              + " show what Eve may know.";
    };
  }
}
