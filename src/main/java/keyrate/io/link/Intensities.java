package keyrate.io.link;

import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.VACUUM_LEAK;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.link.Link;
import keyrate.link.OutcomeTable;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.text.Spelling;
import keyrate.text.Strings;
import keyrate.text.Values;
import keyrate.text.Words;

/** Matches what a file calls its intensities to those of a plan. */
record Intensities(Link plan) {
  private static final List<Pattern> NAMES =
      Stream.of(
              "signal|sig|s|(mu|μ)(1|s|sig|signal)?",
              "decoy1?|weak(decoy)?|d|(nu|ν)1?|(mu|μ)(2|d|decoy)",
              "vacuum|vac|v|decoy2|(nu|ν)2|omega|ω|(mu|μ)(3|v|vac|vacuum)")
          .map(Pattern::compile)
          .toList();
  private static final Pattern VALUE = Pattern.compile("(?:(.*?)[=(])?([\\d.,]+(?:e-?\\d+)?)\\)?");

  /** A value may be the plan's, rounded by this much. */
  private static final double ROUNDING = 0.01;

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
    return OutcomeTable.intensitiesOf(plan);
  }

  private double value(int k) {
    return plan.uses(SIGNAL) ? plan.get(List.of(SIGNAL, DECOY, VACUUM).get(k)) : 1;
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
      throw new BadInputException(
          "intensity must be one of the plan's, %s, not %s"
              .formatted(
                  IntStream.range(0, count())
                      .mapToObj(
                          k ->
                              OutcomeTable.INTENSITIES.get(k) + " (" + Words.number(value(k)) + ")")
                      .collect(Collectors.joining(", ")),
                  Strings.quote(label)));
    }
    return place;
  }

  /** Refuses a cell that gives a setting of the run another value than the plan does. */
  void check(Parameter<Double> setting, String cell) {
    double planned =
        (setting == P_KEY_BASIS_BOB ? plan.bobsBasis() : plan.find(setting)).orElse(Double.NaN);
    double given = Spelling.of(cell).only().map(BigDecimal::doubleValue).orElse(Double.NaN);
    double slack =
        setting.isProbability() ? ROUNDING : Math.max(ROUNDING, plan.get(INTENSITY_TOLERANCE));
    if (plan.uses(setting)
        && Math.abs(given - planned)
            > slack * planned * (1 + 1e-12) + (setting == VACUUM ? plan.get(VACUUM_LEAK) : 0)) {
      throw new BadInputException(
          "its %s of %s differs from the plan's %s, which must be fixed before a run"
              .formatted(setting, cell, Values.print(planned)));
    }
  }

  private int byValue(String typed, Consumer<String> notices) {
    Spelling spelling = Spelling.of(typed);
    double mu =
        Stream.of(spelling.point(), spelling.comma())
            .filter(Objects::nonNull)
            .mapToDouble(BigDecimal::doubleValue)
            .min()
            .orElse(Double.NaN);
    double tolerance = plan.uses(INTENSITY_TOLERANCE) ? plan.get(INTENSITY_TOLERANCE) : 0;
    BiPredicate<Integer, Double> within =
        (k, share) ->
            mu >= value(k) * (1 - share - 1e-12)
                && mu <= value(k) * (1 + share + 1e-12) + (k == 2 ? plan.get(VACUUM_LEAK) : 0);
    List<Integer> exact =
        IntStream.range(0, count()).boxed().filter(k -> within.test(k, 0.0)).toList();
    List<Integer> near =
        exact.size() == 1
            ? exact
            : IntStream.range(0, count())
                .boxed()
                .filter(k -> within.test(k, Math.max(tolerance, ROUNDING)))
                .toList();
    if (near.size() != 1) {
      return -1;
    }
    int k = near.get(0);
    if (!within.test(k, tolerance)) {
      notices.accept(
          "the intensity %s is taken for the plan's %s of %s, rounded. The key holds only if the plan's value was used"
              .formatted(typed, OutcomeTable.INTENSITIES.get(k), Values.print(value(k))));
    }
    return k;
  }
}
