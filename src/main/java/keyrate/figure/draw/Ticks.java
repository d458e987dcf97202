package keyrate.figure.draw;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import keyrate.figure.Axis;
import keyrate.figure.Numerals;

/**
 * Tick marks and their labels for any range. ChartFX's own leave a logarithmic axis bare when it is
 * zoomed inside one decade, and follow the locale.
 */
public record Ticks(Map<Double, String> major, List<Double> minor) {
  /** Returns the ticks that fit along an axis of some length. */
  public static Ticks along(Axis axis, double length, boolean horizontal, Look look) {
    double room = length / look.px(horizontal ? 50 : 24);
    Ticks ticks = of(axis, (int) Math.min(14, room));
    int longest = ticks.major.values().stream().mapToInt(String::length).max().orElse(0);
    return horizontal && longest > 5 ? of(axis, (int) Math.min(14, 6 * room / longest)) : ticks;
  }

  /** Visits every tick with its label, which is empty for a minor one. */
  void forEach(BiConsumer<Double, String> visitor) {
    major.forEach(visitor);
    minor.forEach(value -> visitor.accept(value, ""));
  }

  /** Returns at most about {@code room} labelled ticks. */
  static Ticks of(Axis axis, int room) {
    if (!axis.categories().isEmpty()) {
      Map<Double, String> names = new LinkedHashMap<>();
      IntStream.range(0, axis.categories().size())
          .filter(i -> i >= axis.min() && i <= axis.max())
          .forEach(i -> names.put((double) i, axis.categories().get(i)));
      return new Ticks(names, List.of());
    }
    return axis.log() && axis.max() / axis.min() >= 8
        ? logarithmic(axis, Math.max(3, room))
        : linear(axis, Math.max(3, room));
  }

  private static Ticks linear(Axis axis, int room) {
    double rough = (axis.max() - axis.min()) / room;
    int exponent = (int) Math.floor(Math.log10(rough));
    double unit = Math.pow(10, exponent);
    int digit = IntStream.of(1, 2, 5).filter(d -> d * unit >= rough).findFirst().orElse(10);
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros();
    double largest = Math.max(Math.abs(axis.min()), Math.abs(axis.max()));
    Map<Double, String> major = new LinkedHashMap<>();
    BigDecimal tick =
        BigDecimal.valueOf(axis.min()).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; tick.doubleValue() <= axis.max() && major.size() <= room + 1; tick = tick.add(step)) {
      boolean plain = largest >= 1e-3 && largest < 1e4;
      double value = tick.doubleValue();
      major.put(
          value, plain ? tick.toPlainString().replace('-', '−') : Numerals.rounded(value, 15));
    }
    return new Ticks(major, List.of());
  }

  private static Ticks logarithmic(Axis axis, int room) {
    double decades = Math.log10(axis.max() / axis.min());
    int stride = (int) Math.ceil(decades / room);
    Map<Double, String> major = new LinkedHashMap<>();
    List<Double> minor = new ArrayList<>();
    boolean plain = axis.min() >= 9e-4 && axis.max() <= 3e3 && decades < 3.6;
    for (int exponent = (int) Math.floor(Math.log10(axis.min()));
        exponent <= Math.log10(axis.max()) + 1e-9;
        exponent++) {
      for (int digit = 1; digit <= (decades <= 7 ? 9 : 1); digit++) {
        double value = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).doubleValue();
        if (value < axis.min() * (1 - 1e-12) || value > axis.max() * (1 + 1e-12)) {
          continue;
        }
        boolean between = (digit == 2 || digit == 5) && (decades < 2 || 3.4 * decades <= room);
        if ((digit == 1 && exponent % stride == 0) || between) {
          String power = (between ? digit + "×" : "") + Numerals.powerOfTen(exponent);
          major.put(value, plain ? Numerals.rounded(value, 1) : power);
        } else {
          minor.add(value);
        }
      }
    }
    return new Ticks(major, minor);
  }
}
