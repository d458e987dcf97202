package keyrate.verify;

import static keyrate.verify.PreciseNumber.ONE;
import static keyrate.verify.PreciseNumber.TWO;
import static keyrate.verify.PreciseNumber.ZERO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The light that an honest link lets through: over a fibre, or as the mean over a loss profile. */
final class LinkChannel {
  private static final PreciseNumber LN10 = PreciseNumber.of(10).ln();
  private static final PreciseNumber NOTHING = PreciseNumber.of(1e-84);
  private static final int MOST_ROWS = 10_000;

  /** With ημ ≤ 1, a later term of the series is under 1e-81 of the first. */
  private static final int TERMS = 60;

  /** The means of η, η², η³ and so on. */
  private final List<PreciseNumber> moments = new ArrayList<>(Collections.nCopies(TERMS, ZERO));

  private final Map<String, Object> file;

  LinkChannel(Map<String, Object> file, double pulses) {
    this.file = file;
    PreciseNumber extra = number("extra_loss", 0, 101);
    if (!file.containsKey("loss_profile")) {
      PreciseNumber decibels =
          number("distance", 0, 2e9).times(number("attenuation", 0, 2e9)).plus(extra);
      if (decibels.exceeds(PreciseNumber.of(100 + 1e-9))) {
        throw new RejectedException("its loss is above 100 dB");
      }
      add(decibels, ONE);
      return;
    }
    Map<Double, PreciseNumber> kept = secondsAtEachLoss();
    PreciseNumber seconds = kept.values().stream().reduce(ZERO, PreciseNumber::plus);
    double sent = seconds.times(number("clock", 1e-30, 2e30)).decimal().doubleValue();
    if (Math.abs(sent - pulses) > 0.51 + 1e-11 * pulses) {
      throw new RejectedException("its pulses are not its clock times the time that it keeps");
    }
    kept.forEach((loss, lasts) -> add(PreciseNumber.of(loss).plus(extra), lasts.over(seconds)));
  }

  static List<String> checkedParameters(Map<String, Object> file) {
    return file.containsKey("loss_profile")
        ? List.of("loss_profile", "max_loss", "clock", "extra_loss", "detector_efficiency")
        : List.of("distance", "attenuation", "extra_loss", "detector_efficiency");
  }

  private void add(PreciseNumber decibels, PreciseNumber share) {
    PreciseNumber eta =
        number("detector_efficiency", 0.001, Math.nextUp(1.0))
            .over(decibels.times(LN10).over(PreciseNumber.of(10)).exp());
    PreciseNumber power = share.times(eta);
    PreciseNumber negligible = power.times(NOTHING);
    for (int j = 0; j < TERMS && power.exceeds(negligible); j++) {
      moments.set(j, moments.get(j).plus(power));
      power = power.times(eta);
    }
  }

  private Map<Double, PreciseNumber> secondsAtEachLoss() {
    if (!(file.get("loss_profile") instanceof Map<?, ?> profile)
        || !(profile.get("time") instanceof List<?> listed)
        || !(profile.get("loss") instanceof List<?> losses)
        || listed.size() != losses.size()
        || listed.size() < 2
        || listed.size() > MOST_ROWS) {
      throw new RejectedException(
          "its loss_profile must hold the lists time and loss, each with the same 2 to 10000 rows");
    }
    double[] times =
        listed.stream().mapToDouble(time -> Fields.number(time, "a time", -4e18, 4e18)).toArray();
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray();
    if (steps[0] <= 0) {
      throw new RejectedException("the times of its loss_profile must rise");
    }
    double median = (steps[(steps.length - 1) / 2] + steps[steps.length / 2]) / 2;
    double most = Fields.number(file.get("max_loss"), "max_loss", 0, Math.nextUp(100.0));
    Map<Double, PreciseNumber> kept = new HashMap<>();
    for (int row = 0; row < times.length; row++) {
      List<PreciseNumber> beside =
          IntStream.of(row, row + 1)
              .filter(i -> i > 0 && i < times.length && times[i] - times[i - 1] <= 5.001 * median)
              .mapToObj(i -> PreciseNumber.of(times[i]).minus(PreciseNumber.of(times[i - 1])))
              .toList();
      double loss = Fields.number(losses.get(row), "a loss", 0, 1001);
      if (loss <= most) {
        kept.merge(
            loss,
            beside.isEmpty()
                ? PreciseNumber.of(median)
                : beside.get(0).plus(beside.get(beside.size() - 1)).over(TWO),
            PreciseNumber::plus);
      }
    }
    return kept;
  }

  /** Returns the chance that one photon is detected. */
  PreciseNumber eta() {
    return moments.get(0);
  }

  /** Returns the mean of 1 − e^(−ημ), by its power series. */
  PreciseNumber light(PreciseNumber intensity) {
    PreciseNumber sum = ZERO;
    for (int j = TERMS; j > 0; j--) {
      sum = moments.get(j - 1).minus(sum).times(intensity).over(PreciseNumber.of(j));
    }
    return sum;
  }

  private PreciseNumber number(String name, double min, double below) {
    return PreciseNumber.of(Fields.number(file.get(name), name, min, below));
  }
}
