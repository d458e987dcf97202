package keyrate.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import keyrate.rate.BadInputException;
import keyrate.support.Dimension;
import keyrate.support.JsonTable;
import keyrate.text.DecimalMark;
import keyrate.text.Prose;
import keyrate.text.ReadNumber;
import keyrate.text.Refusals;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** A channel's loss at a series of times, as in the pass of a satellite. It is immutable. */
public final class LossProfile implements JsonTable {
  public static final String TIME = "time";
  public static final int MOST_ROWS = 10_000;

  /** The loss in dB that stands for no light at all. */
  public static final double DARK = 1000;

  /**
   * A step is a gap if it is over five median steps. The extra 0.001 allows for the rounding of
   * decimal times.
   */
  public static final double GAP = 5.001;

  private static final double LATEST = 1e15;

  /** One moment, in seconds and dB. */
  public record Sample(double time, double loss) {}

  /** A loss that some rows have, and how long they last together. */
  public record Level(double loss, double seconds) {}

  private final List<Sample> samples;
  private final double usualStep;

  /** The losses that can be kept, from the least. */
  private final List<Level> levels;

  private final int hash;

  /** The entries of its JSON that we do not know. They are saved again, and change no result. */
  private final Map<String, Object> unknownKeys;

  /**
   * Takes samples in any order.
   *
   * @param place names the sample at some index, for an error
   */
  public LossProfile(List<Sample> rows, IntFunction<String> place) {
    this(rows, place, Map.of());
  }

  private LossProfile(
      List<Sample> rows, IntFunction<String> place, Map<String, Object> unknownKeys) {
    this.unknownKeys = unknownKeys;
    if (rows.size() < 2) {
      throw new BadInputException(
          (rows.isEmpty() ? "there is no row" : place.apply(0) + " is the only one")
              + ": a loss profile needs at least two rows, to show how long each lasts");
    }
    if (rows.size() > MOST_ROWS) {
      throw new BadInputException(
          "%s is over the limit of %s rows for a loss profile: keep fewer, at longer steps"
              .formatted(place.apply(MOST_ROWS), MOST_ROWS));
    }
    Map<Double, Integer> seen = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Integer earlier = seen.put(rows.get(i).time() + 0.0, i);
      if (earlier != null) {
        throw new BadInputException(
            place.apply(i) + ": its time repeats that of " + place.apply(earlier));
      }
    }
    this.samples = rows.stream().sorted(Comparator.comparingDouble(Sample::time)).toList();
    double[] steps = IntStream.range(1, samples.size()).mapToDouble(this::step).sorted().toArray();
    this.usualStep = (steps[(steps.length - 1) / 2] + steps[steps.length / 2]) / 2;
    Map<Double, Double> byLoss = new TreeMap<>();
    for (int i = 0; i < samples.size(); i++) {
      byLoss.merge(samples.get(i).loss(), lasts(i), Double::sum);
    }
    this.levels =
        byLoss.entrySet().stream()
            .filter(level -> level.getKey() <= Link.MOST_DECIBELS)
            .map(level -> new Level(level.getKey(), level.getValue()))
            .toList();
    if (levels.isEmpty()) {
      throw new BadInputException("every row has a loss above 100 dB, so none can be used");
    }
    this.hash = samples.hashCode();
  }

  /** Reads a time in seconds. */
  public static double time(Object value, DecimalMark mark) {
    return Values.number(
        TIME, value, time -> Math.abs(time) <= LATEST, "a number of seconds", mark, false);
  }

  /** Reads a loss in dB. */
  public static double loss(Object value, DecimalMark mark) {
    Object read = ReadNumber.in(Dimension.LOSS, value).map(Object.class::cast).orElse(value);
    String allowed = "a number of dB from 0 to 1000, with no minus sign";
    return Values.number("loss", read, loss -> loss >= 0 && loss <= DARK, allowed, mark, false);
  }

  /** Reads what {@link #json} gave. */
  static LossProfile of(Object json) {
    if (!(json instanceof Map<?, ?> lists)
        || !(lists.get(TIME) instanceof List<?> times)
        || !(lists.get("loss") instanceof List<?> losses)
        || times.size() != losses.size()) {
      throw new BadInputException(
          "loss_profile must hold the lists time and loss, of equal length");
    }
    IntFunction<String> place = i -> "row " + (i + 1);
    List<Sample> rows = new ArrayList<>();
    for (int i = 0; i < times.size(); i++) {
      try {
        double time = time(times.get(i), DecimalMark.UNKNOWN);
        rows.add(new Sample(time, loss(losses.get(i), DecimalMark.UNKNOWN)));
      } catch (BadInputException e) {
        throw Refusals.inside("loss_profile", ", ", Refusals.inside(place.apply(i), ": ", e));
      }
    }
    try {
      return new LossProfile(rows, place, unknownKeys(lists));
    } catch (BadInputException e) {
      throw Refusals.inside("loss_profile", ", ", e);
    }
  }

  /** Returns what the JSON of a profile holds beside its rows. */
  public static Map<String, Object> unknownKeys(Map<?, ?> json) {
    Map<String, Object> unknown = new LinkedHashMap<>();
    json.forEach((key, value) -> unknown.put(key.toString(), value));
    unknown.keySet().removeAll(List.of(TIME, "loss"));
    return unknown;
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(TIME, samples.stream().map(Sample::time).toList());
    json.put("loss", samples.stream().map(Sample::loss).toList());
    json.putAll(unknownKeys);
    return json;
  }

  /** Returns the rows in the order of time. */
  public List<Sample> samples() {
    return samples;
  }

  /** Returns the median step. */
  public double usualStep() {
    return usualStep;
  }

  /** Returns the time between a row and the one before it. */
  public double step(int to) {
    return samples.get(to).time() - samples.get(to - 1).time();
  }

  /** Returns whether a row follows the one before it with no gap. */
  public boolean isJoined(int index) {
    return index > 0 && index < samples.size() && step(index) <= GAP * usualStep;
  }

  private double lasts(int index) {
    return IntStream.of(index, index + 1)
        .filter(this::isJoined)
        .mapToDouble(this::step)
        .average()
        .orElse(usualStep);
  }

  /** Returns the levels that are kept under some greatest loss. */
  public List<Level> upTo(double most) {
    int found =
        Collections.binarySearch(
            levels, new Level(most + 0.0, 0), Comparator.comparingDouble(Level::loss));
    return levels.subList(0, found < 0 ? -found - 1 : found + 1);
  }

  /** Returns the time that is kept under some greatest loss. */
  public double seconds(double most) {
    return upTo(most).stream().mapToDouble(Level::seconds).sum();
  }

  /** Returns how long all its rows last. */
  public double seconds() {
    return IntStream.range(0, samples.size()).mapToDouble(this::lasts).sum();
  }

  /** Returns the loss of the mean transmittance in that time. */
  double meanLoss(double most) {
    double light =
        upTo(most).stream()
            .mapToDouble(level -> level.seconds() * Math.pow(10, -level.loss() / 10))
            .sum();
    return Math.abs(10 * Math.log10(light / seconds(most)));
  }

  public double leastLoss() {
    return levels.get(0).loss();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LossProfile profile
        && hash == profile.hash
        && samples.equals(profile.samples);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Prose.count(samples.size(), "row");
  }
}
