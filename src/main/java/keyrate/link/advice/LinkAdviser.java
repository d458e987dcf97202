package keyrate.link.advice;

import static keyrate.link.LinkParameters.DARK_COUNT;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.EXTRA_LOSS;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.SEARCHED;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.VACUUM_LEAK;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import keyrate.link.Link;
import keyrate.link.Source;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.numerics.Logs;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.text.Prose;

/** Says why a link gives no key. Each remedy that it names has been tried. */
public final class LinkAdviser {
  private LinkAdviser() {}

  /** Returns the cause and a remedy, if the result has no key. */
  public static Optional<String> advise(Link asked, LinkResult result, Work work) {
    if (result.keyLength() > 0) {
      return Optional.empty();
    }
    Link open = asked.without(SEARCHED);
    Predicate<Link> givesKey = link -> LinkSearch.best(link, work).keyLength() > 0;
    if (!asked.held().isEmpty() && givesKey.test(open)) {
      Function<Parameter<?>, String> name =
          one ->
              one == Parameter.DELTA_ALPHA ? "Δα" : one.wording().name().toLowerCase(Locale.ROOT);
      String held = Prose.list(asked.held().stream().map(name).toList());
      return Optional.of("The link can give key, but not with your choice of " + held + ".");
    }
    if (asked.uses(VACUUM) && asked.get(VACUUM) > 0 && givesKey.test(open.with(VACUUM, 0.0))) {
      return Optional.of(
          "The third intensity is too bright: with empty pulses the link can give key.");
    }
    Link exact = open.without(List.of(INTENSITY_TOLERANCE, VACUUM_LEAK));
    if (asked.isInexact() && givesKey.test(exact)) {
      boolean leak =
          asked.uses(VACUUM_LEAK)
              && asked.get(VACUUM_LEAK) > 0
              && givesKey.test(open.with(VACUUM_LEAK, 0.0));
      return Optional.of(
          leak
              ? "Too much light may leak into the third intensity: with no leak the link can give"
                  + " key."
              : "The intensities are too uncertain: with exact ones the link can give key.");
    }
    if (asked.has(P_KEY_BASIS_BOB) && givesKey.test(open.without(List.of(P_KEY_BASIS_BOB)))) {
      return Optional.of("The link can give key, but not with Bob’s key-basis probability.");
    }
    String freed = asked.held().isEmpty() ? "" : " at the best settings";
    IntFunction<Link> lasting = decade -> open.sending(Math.round(Math.pow(10, decade)));
    if (givesKey.test(lasting.apply(15))) {
      int low = (int) Math.floor(Math.log10(open.get(PULSES).doubleValue()));
      int high = 15;
      while (high - low > 1) {
        int middle = (low + high) / 2;
        boolean enough = givesKey.test(lasting.apply(middle));
        low = enough ? low : middle;
        high = enough ? middle : high;
      }
      String how =
          asked.has(LOSS_PROFILE)
              ? " in the whole pass, from a faster clock with the same dark counts for each pulse,"
              : "";
      return Optional.of(
          "Too few pulses for this loss: 1e%s%s would give key%s.".formatted(high, how, freed));
    }
    if (asked.source() == Source.LASER
        && givesKey.test(lasting.apply(15).with(Map.of(SOURCE, Source.DECOY, VACUUM, 0.0)))) {
      return Optional.of(
          "Too much loss for a plain laser: its pulses with two photons let Eve fake the"
              + " detections. Decoy states reach this far, in a long enough run.");
    }
    LinkResult direct =
        LinkSearch.best(
            lasting.apply(15).overFibre().with(Map.of(DISTANCE, 0.0, EXTRA_LOSS, 0.0)), work);
    if (direct.keyLength() > 0) {
      return Optional.of(
          "Too much loss for any allowed run: "
              + (givesKey.test(lasting.apply(15).with(DARK_COUNT, 0.0))
                  ? "so little light arrives that dark counts bring the error rate to "
                      + Prose.percent(result.errorRate(), 2)
                      + "."
                  : "too few photons arrive."));
    }
    String without = asked.has(LOSS_PROFILE) ? "loss" : "fibre";
    return Optional.of(
        "Too much noise, even with no %s: the error rate is %s. Lower the misalignment, the dark counts or ξ."
            .formatted(without, Prose.percent(direct.errorRate(), 2)));
  }

  /**
   * Says if a run's error correction was cheaper than any code can be.
   *
   * @param keyErrors the errors in the key basis, if they were counted
   */
  public static Optional<String> onCorrection(LinkResult result, OptionalLong keyErrors) {
    double bits = result.counts().keyClicks();
    double errorRate =
        keyErrors.isPresent() && bits > 0
            ? (double) keyErrors.getAsLong() / bits
            : result.errorRate();
    double least = bits * Logs.binaryEntropy(errorRate);
    if (result.ecBits() >= least) {
      return Optional.empty();
    }
    String subject =
        keyErrors.isPresent()
            ? "Correcting the %s in the key basis"
                .formatted(Prose.count(keyErrors.getAsLong(), "error"))
            : "If the key basis has the tests’ error rate of %s, correcting it"
                .formatted(Prose.percent(errorRate, 3));
    return Optional.of(
        "%s takes at least %s, but ec_bits is only %s. Check that it counts all that error correction revealed."
            .formatted(
                subject, Prose.count((long) least, "bit"), Prose.count(result.allowedEcBits())));
  }

  /** Says why a run that took place gave no key, or that it gave suspiciously much. */
  public static Optional<String> adviseOnRun(LinkResult result) {
    if (result.isSuspiciouslyGood()) {
      return Optional.of(
          "These counts give far more key than the link as described would. Before you use this"
              + " key, check the intensities and their shares, and that every count covers the"
              + " whole run.");
    }
    return result.keyLength() > 0
        ? Optional.empty()
        : Optional.of(
            "These counts are too poor to give key. The tradeoff function suits the link as it was"
                + " described, and may not be chosen again for this run.");
  }
}
