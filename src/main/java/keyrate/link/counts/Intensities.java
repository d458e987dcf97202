package keyrate.link.counts;

import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.VACUUM_LEAK;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.io.table.layout.Missing;
import keyrate.link.Link;
import keyrate.link.OutcomeTable;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.text.TypedNumber;
import keyrate.text.UserText;
import keyrate.text.Values;

/** Matches what a file calls its intensities to those of a plan. */
record Intensities(Link link) {
  static final List<Parameter<Double>> IN_ORDER = List.of(SIGNAL, DECOY, VACUUM);

  private static final List<Pattern> NAMES =
      Stream.of(
              "signal|sig|s|(mu|μ)(1|s|sig|signal)?",
              "decoy1?|weak(decoy)?|d|(nu|ν)1?|(mu|μ)(2|d|decoy)",
              "vacuum|vac|v|decoy2|(nu|ν)2|omega|ω|(mu|μ)(3|v|vac|vacuum)")
          .map(Pattern::compile)
          .toList();
  private static final Pattern VALUE = Pattern.compile("(?:(.*?)[=(])?([\\d.,]+(?:e-?\\d+)?)\\)?");

  /**
   * Rounding to two digits changes a value by at most this share. A coarser limit would accept 0.1
   * for 0.14.
   */
  private static final double COARSEST_ROUNDING = 0.05;

  private static String plain(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_{}$\\\\]|(?<!\\de)-|state|(?<=\\()(mu|μ) ?=", "");
  }

  private static int named(String plain) {
    return IntStream.range(0, NAMES.size())
        .filter(k -> NAMES.get(k).matcher(plain).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Returns whether a label has the form of an intensity's name or value. */
  static boolean isName(String label) {
    return named(plain(label)) >= 0 || VALUE.matcher(plain(label)).matches();
  }

  int count() {
    return OutcomeTable.intensitiesOf(link);
  }

  /**
   * Returns the place of a label's intensity in the plan, and says if its value is not quite the
   * plan's.
   */
  int place(String label, Consumer<String> notices) {
    String plain = plain(label);
    Matcher valued = VALUE.matcher(plain);
    int place = named(plain);
    if (place < 0 && valued.matches()) {
      place = byValue(valued.group(2), notices);
      String name = Objects.requireNonNullElse(valued.group(1), "");
      // In "μ = 0.1", μ stands for any intensity.
      place = name.matches("|mu|μ|k|intensity") || named(name) == place ? place : -1;
    }
    if (place < 0 || place >= count()) {
      StringJoiner known = new StringJoiner(", ");
      for (int k = 0; k < count(); k++) {
        known.add(
            OutcomeTable.INTENSITIES.get(k) + " (" + Values.print(planned(IN_ORDER.get(k))) + ")");
      }
      throw new BadInputException(
          "intensity must be one of the plan's, %s, not %s"
              .formatted(known, UserText.quote(label)));
    }
    return place;
  }

  /** Refuses a cell that gives a setting of the run another value than the plan does. */
  void check(Parameter<Double> setting, String cell, Consumer<String> notices) {
    if (Missing.isAbsent(cell)) {
      return;
    }
    BigDecimal given = number(cell).orElse(null);
    if (given == null || !(isCovered(setting, given) || isRounded(setting, given))) {
      String shown = given == null ? UserText.quote(cell) : cell;
      throw new BadInputException(
          "its %s of %s differs from the plan's %s, which must be fixed before a run"
              .formatted(setting, shown, Values.print(planned(setting))));
    }
    noteRounding(setting, given, notices);
  }

  /** No intensity or probability is in the thousands, so 1.000 has only its smaller reading. */
  private static Optional<BigDecimal> number(String typed) {
    return TypedNumber.of(typed).readings().min(Comparator.naturalOrder());
  }

  private double planned(Parameter<Double> setting) {
    return setting == P_KEY_BASIS_BOB
        ? link.bobsBasis().orElseThrow()
        : link.uses(setting) ? link.get(setting) : 1;
  }

  private boolean isWithin(Parameter<Double> setting, BigDecimal given, double share) {
    double off = given.doubleValue() - planned(setting);
    double room = (share + 1e-12) * planned(setting);
    return off >= -room && off <= room + (setting == VACUUM ? link.get(VACUUM_LEAK) : 0);
  }

  /** Returns whether the plan's proof holds for a value. */
  private boolean isCovered(Parameter<Double> setting, BigDecimal given) {
    boolean tolerant = IN_ORDER.contains(setting) && link.uses(INTENSITY_TOLERANCE);
    return isWithin(setting, given, tolerant ? link.get(INTENSITY_TOLERANCE) : 0);
  }

  /** Returns whether a value is the plan's, rounded to the digits that are written. */
  private boolean isRounded(Parameter<Double> setting, BigDecimal given) {
    double rounding = given.ulp().doubleValue() / 2 / planned(setting);
    return isWithin(setting, given, Math.min(COARSEST_ROUNDING, rounding));
  }

  private void noteRounding(Parameter<Double> setting, BigDecimal given, Consumer<String> notices) {
    if (!isCovered(setting, given)) {
      notices.accept(
          "%s is taken for the plan's %s of %s, rounded. The key holds only if the plan's value was used"
              .formatted(given, setting, Values.print(planned(setting))));
    }
  }

  /** Returns the one intensity that a value fits best, or −1. */
  private int byValue(String typed, Consumer<String> notices) {
    BigDecimal given = number(typed).orElse(BigDecimal.TEN);
    List<Parameter<Double>> sent = IN_ORDER.subList(0, count());
    List<Parameter<Double>> found = sent.stream().filter(one -> isWithin(one, given, 0)).toList();
    if (found.size() != 1) {
      found = sent.stream().filter(one -> isCovered(one, given) || isRounded(one, given)).toList();
    }
    if (found.size() != 1) {
      return -1;
    }
    noteRounding(found.get(0), given, notices);
    return IN_ORDER.indexOf(found.get(0));
  }
}
