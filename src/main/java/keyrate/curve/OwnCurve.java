package keyrate.curve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import keyrate.curve.CurveParser.Definition;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import keyrate.numerics.Bisection;
import keyrate.support.Memo;
import org.jspecify.annotations.Nullable;

/**
 * A curve that the user has typed. Two are equal if their texts are. It need not be convex, so none
 * of its tangents is trusted until {@link #lower} has proved it.
 */
public final class OwnCurve implements RoundModel {
  public static final int MOST_BYTES = CurveParser.MOST_BYTES;

  /** A formula's rounding costs about 1e-14/Δα bits. */
  private static final double LEAST_ORDER = 1e-6;

  /** With more, the key of the longest run would not fit in a whole number. */
  public static final double MOST_BITS = 1000;

  /**
   * With a larger K, the last digit of Eve's best Q would change her penalty. A smaller K is always
   * safe.
   */
  private static final double HEAVIEST = 1e12;

  private static final double NARROWEST_RANGE = 1e-6;
  private static final int SAMPLES = 200;
  private static final List<String> NAMES =
      List.of("H", "K", "from", "to", "leak", "test_cost", "threshold");
  private static final CurveParser DEFAULTS =
      new CurveParser("K = alpha/(alpha-1)\nfrom = 0\nto = 1\nleak = h(Q)\ntest_cost = 0");

  private final String text;
  private final Map<String, Definition> definitions;
  private final Map<String, List<Step>> steps = new HashMap<>();
  private final List<String> unused;
  private final Interval range;
  private final Formula limit;
  private final Formula leak;
  private final double testCost;
  private final OptionalDouble threshold;
  private final double most;
  private final Memo<Double, Double> tolerances = new Memo<>(4);
  private final Memo<Double, Double> floors = new Memo<>(64);
  private final Memo<Double, RangeProof> proofs = new Memo<>(64);
  private final Memo<List<Object>, Lowering> lines = new Memo<>(256);

  /** Reads a curve, or throws {@link CurveError}. */
  public OwnCurve(String typed) {
    CurveParser parsed = new CurveParser(typed);
    this.text = typed.replaceAll("\r\n?", "\n");
    this.definitions = parsed.definitions;
    this.unused =
        definitions.keySet().stream()
            .filter(name -> !NAMES.contains(name) && !parsed.used.contains(name))
            .toList();
    unused.forEach(this::refuseIfMisspelt);
    if (!definitions.containsKey("H")) {
      throw new CurveError(
          Math.max(1, (int) text.stripTrailing().lines().count()),
          1,
          "H is missing: a line must give Eve’s uncertainty, as in H = 1 - h(Q)");
    }
    DEFAULTS.definitions.forEach((name, line) -> steps.put(name, DEFAULTS.stepsOf(line)));
    NAMES.stream()
        .filter(definitions::containsKey)
        .forEach(name -> steps.put(name, checked(name, parsed.stepsOf(definition(name)))));
    this.range = range();
    this.testCost = number("test_cost").high();
    require("test_cost", testCost >= 0, "must be at least 0");
    this.threshold =
        steps.containsKey("threshold")
            ? OptionalDouble.of(
                Double.parseDouble(
                    String.format(Locale.ROOT, "%.14e", number("threshold").middle())))
            : OptionalDouble.empty();
    require(
        "threshold",
        threshold.stream().allMatch(this::allowsThreshold),
        "must lie in the range of Q, which is " + rangeInWords());
    this.limit = proof(LEAST_ORDER, "").formula();
    this.leak = formula("leak", 1);
    new RangeProof(leak, range).requireDefined("");
    require(
        "leak",
        samples().allMatch(q -> leak.tangentAt(q).value() > -1e-9),
        "must be at least 0 for every Q in the range");
    require(
        "H",
        samples().allMatch(q -> Math.abs(limit(q).value()) <= MOST_BITS),
        "must stay within 1000 bits of 0");
    // Four digits drop what the smallest Δα and rounding leave, so that two bits are 2.
    this.most =
        Math.rint(1e4 * Math.max(0, samples().map(q -> limit(q).value()).max().orElseThrow()))
            / 1e4;
  }

  /**
   * A misspelt leak or test_cost would leave its default in force, and could make the key too long.
   */
  private void refuseIfMisspelt(String name) {
    String folded = name.toLowerCase(Locale.ROOT).replace("_", "");
    for (String known : NAMES) {
      String plain = known.toLowerCase(Locale.ROOT).replace("_", "");
      boolean alike =
          folded.equals(plain)
              || (plain.length() > 3 && folded.startsWith(plain.substring(0, 4)))
              || (known.equals("threshold") && folded.matches("t|tres.*"));
      require(
          name,
          !alike || definitions.containsKey(known),
          "is never used: did you mean " + known + "?");
    }
  }

  private List<Step> checked(String name, List<Step> own) {
    Step last = own.get(own.size() - 1);
    require(
        name,
        !last.usesQ() || name.equals("H") || name.equals("leak"),
        "must not depend on Q: only H and leak may");
    require(
        name,
        !last.usesAlpha() || name.equals("H") || name.equals("K"),
        "must not depend on alpha: only H and K may");
    return own;
  }

  private Interval range() {
    Interval low = number("from");
    Interval high = number("to");
    require("from", low.high() >= 0 && low.low() <= 1, "must be from 0 to 1");
    require("to", high.high() >= 0 && high.low() <= 1, "must be from 0 to 1");
    require(
        definitions.containsKey("to") ? "to" : "from",
        high.low() - low.high() >= NARROWEST_RANGE,
        "leaves Q no range: from must lie below to, by at least 1e-6");
    return new Interval(Math.max(0, low.low()), Math.min(1, high.high()));
  }

  private Definition definition(String name) {
    return Objects.requireNonNull(definitions.get(name), name);
  }

  private void require(String name, boolean holds, String cause) {
    if (!holds) {
      throw definition(name).error(name + " " + cause);
    }
  }

  private Formula formula(String name, double alpha) {
    return new Formula(Objects.requireNonNull(steps.get(name)), alpha);
  }

  private Interval number(String name) {
    Formula formula = formula(name, 1);
    new RangeProof(formula, Interval.ZERO).requireDefined("");
    return formula.value();
  }

  private DoubleStream samples() {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(i -> inside(from() + range.width() * i / SAMPLES));
  }

  /**
   * Returns the nearest Δα for which α is an exact double. With any other, α − 1 would lose digits
   * twice over.
   */
  public static double exactOrder(double deltaAlpha) {
    return Math.min(1 + deltaAlpha, Math.nextDown(2.0)) - 1;
  }

  private RangeProof proof(double deltaAlpha, String when) {
    double alpha = 1 + exactOrder(deltaAlpha);
    return proofs.get(
        alpha,
        () -> {
          Formula weight = formula("K", alpha);
          new RangeProof(weight, range).requireDefined(when);
          require("K", weight.value().low() > 0, "must be above 0" + when);
          RangeProof proof = new RangeProof(formula("H", alpha), range);
          proof.requireDefined(when);
          return proof;
        });
  }

  /** Throws {@link CurveError} unless the curve has a value for every Q at some order. */
  public void requireDefined(double deltaAlpha) {
    proof(deltaAlpha, when(deltaAlpha));
  }

  private static String when(double deltaAlpha) {
    return ", for alpha = 1 + " + CurveError.shown(deltaAlpha);
  }

  /**
   * Proves how far a line must be lowered to lie under the curve for every Q, or throws {@link
   * CurveError}.
   */
  public Lowering lower(Tangent line, double deltaAlpha) {
    Lowering found =
        lines.get(List.of(line, deltaAlpha), () -> proof(deltaAlpha, when(deltaAlpha)).lower(line));
    require(
        "H",
        Double.isFinite(found.lowered().at(from()) + found.lowered().at(to())),
        "cannot be bounded from below" + when(deltaAlpha));
    return found;
  }

  @Override
  public EntropyCurve curve(double deltaAlpha) {
    double alpha = 1 + exactOrder(deltaAlpha);
    Formula entropy = formula("H", alpha);
    Formula weight = formula("K", alpha);
    double least =
        weight.broken().isEmpty() && weight.value().low() > 0
            ? Math.min(HEAVIEST, weight.value().low())
            : Double.NaN;
    return new EntropyCurve() {
      @Override
      public Tangent tangentAt(double q) {
        return entropy.tangentAt(inside(q));
      }

      @Override
      public double weight() {
        return least;
      }
    };
  }

  @Override
  public String title() {
    return "Your own curve";
  }

  @Override
  public double from() {
    return range.low();
  }

  @Override
  public double to() {
    return range.high();
  }

  @Override
  public double leastOrder() {
    return LEAST_ORDER;
  }

  @Override
  public Tangent limit(double q) {
    return limit.tangentAt(inside(q));
  }

  @Override
  public double assured(double threshold) {
    return floors.get(
        threshold,
        () -> {
          Tangent level = new Tangent(from(), limit(threshold).value(), 0);
          return new RangeProof(limit, new Interval(from(), threshold).within(range))
              .lower(level)
              .lowered()
              .value();
        });
  }

  @Override
  public double leak(double threshold) {
    return Math.max(0, leak.over(Interval.of(threshold).within(range)).whole().value().high());
  }

  @Override
  public double testCost() {
    return testCost;
  }

  @Override
  public double most() {
    return most;
  }

  @Override
  public double tolerance(double efficiency) {
    return tolerances.get(efficiency, () -> firstZero(efficiency));
  }

  /**
   * The rate may come back at a higher Q, so the first zero is found before the bisection. It is
   * advice, and needs no proof.
   */
  private double firstZero(double efficiency) {
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    DoublePredicate givesKey =
        q ->
            Math.min(seen.getMin(), limit(q).value())
                > efficiency * leak.tangentAt(inside(q)).value();
    double last = from();
    for (double q : samples().toArray()) {
      if (!givesKey.test(q)) {
        double start = last;
        OptionalDouble further = Bisection.last(more -> givesKey.test(start + more), q - start, 40);
        return start + further.orElse(0);
      }
      seen.accept(limit(q).value());
      last = q;
    }
    return to();
  }

  /** Returns the threshold that the curve brings along, if it has one. */
  public OptionalDouble threshold() {
    return threshold;
  }

  public boolean allowsThreshold(double value) {
    return value >= from() && value <= to() && value < 1;
  }

  public String rangeInWords() {
    return "from " + CurveError.shown(from()) + " to " + CurveError.shown(to());
  }

  /** Returns its lines without their comments. */
  public List<String> statements() {
    return definitions.values().stream().map(Definition::text).toList();
  }

  /**
   * Returns a sentence on each thing that is not used, or that looks like a slip which would make
   * the key too long.
   */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    unused.forEach(
        name ->
            caveats.add(
                "Line "
                    + definition(name).line()
                    + " of the curve defines "
                    + name
                    + ", which is never used."));
    if (most > 1 && !definitions.containsKey("leak")) {
      caveats.add(
          "The curve gives more than one bit a round, but with no line for leak it pays to correct"
              + " only one.");
    }
    if (Objects.requireNonNull(steps.get("H")).stream()
        .noneMatch(step -> step.op() != Step.Op.ALPHA && step.usesAlpha())) {
      caveats.add(
          "H does not depend on α. The theorem needs a Rényi entropy, and Shannon’s would make the"
              + " key too long.");
    }
    if (definitions.containsKey("to")
        && to() < 1
        && limit(to()).slope() < 0
        && limit(to()).value() > most / 20) {
      caveats.add(
          "H is still falling at Q = "
              + CurveError.shown(to())
              + ". The line for to forbids Eve to go further, which makes the key too long if she"
              + " can.");
    }
    if (from() > 0 && limit(from()).slope() > 0) {
      caveats.add(
          "H is lower still below Q = "
              + CurveError.shown(from())
              + ". The line for from forbids Eve to go there, which makes the key too long if she"
              + " can.");
    }
    String code = String.join("\n", statements()).replace(" ", "");
    if (Pattern.compile("\\bln\\(").matcher(code).find()
        && !code.contains("log2(")
        && !code.contains("ln(2)")) {
      caveats.add("The curve uses ln and never log2, but H must be in bits.");
    }
    return caveats;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OwnCurve that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns its text. */
  @Override
  public String toString() {
    return text;
  }
}
