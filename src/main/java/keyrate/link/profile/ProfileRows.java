package keyrate.link.profile;

import static keyrate.link.LinkParameters.LOSS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.io.table.Row;
import keyrate.io.table.layout.Heading;
import keyrate.link.Link;
import keyrate.link.LossProfile;
import keyrate.rate.BadInputException;
import keyrate.text.Prose;

/**
 * Gathers the rows of a loss profile, and looks in them for mistakes that would overstate the key.
 */
final class ProfileRows {
  /** A jump of this many dB, which is four times the light, is suspicious. */
  private static final double SUDDEN = 6;

  /** In seconds. Times with no unit whose steps lie outside these may be in days, or in ms. */
  private static final double SHORTEST_LIKELY_STEP = 0.1;

  private static final double LONGEST_LIKELY_STEP = 60;

  private final ProfileColumns columns;
  private final List<LossProfile.Sample> samples = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();

  /** The columns that are not read and have had one value so far, such as a date, each with it. */
  private final Map<Heading, String> steady = new LinkedHashMap<>();

  /** The index of the first sample at which the times change direction, or 0. */
  private int turn;

  /** A column that first changes where the times change direction. It may number the passes. */
  private Optional<Heading> splitter = Optional.empty();

  ProfileRows(ProfileColumns columns) {
    this.columns = columns;
  }

  boolean areTooMany() {
    return samples.size() > LossProfile.MOST_ROWS;
  }

  void add(Row row, LossProfile.Sample sample) {
    int index = samples.size();
    samples.add(sample);
    lines.add(row.line());
    if (index == 0) {
      columns.unread.columns().forEach(column -> steady.put(column, row.cell(column)));
    }
    List<Heading> changed =
        steady.keySet().stream()
            .filter(one -> !row.cell(one).isEmpty() && !row.cell(one).equals(steady.get(one)))
            .toList();
    changed.forEach(steady::remove);
    if (turn == 0 && index > 1 && (time(index) - time(index - 1)) * (time(1) - time(0)) < 0) {
      turn = index;
      splitter = changed.stream().findFirst();
    }
  }

  private double time(int index) {
    return samples.get(index).time();
  }

  private String row(int index) {
    return "row " + lines.get(index);
  }

  /** Returns the profile, and hands on each doubt as the rest of a sentence on the file. */
  LossProfile profile(Consumer<String> doubts) {
    boolean overlaps =
        turn > 0
            && IntStream.range(turn, samples.size())
                .anyMatch(i -> (time(i) - time(0)) * (time(i) - time(turn - 1)) <= 0);
    if (overlaps && splitter.isPresent()) {
      throw new BadInputException(
          "%s: its time goes back where column %s changes. If another pass starts there, give each time with its date, as in %s, or give each pass its own file"
              .formatted(row(turn), splitter.get().quoted(), ProfileTimes.EXAMPLE));
    }
    LossProfile profile = new LossProfile(samples, this::row);
    if (overlaps) {
      String sorted = ", so the rows are sorted into one pass. Two passes need their dates.";
      doubts.accept("the time goes back in " + row(turn) + sorted);
    }
    Stream.of(onSteps(profile), onGaps(profile), onUnit(profile), onBrightRows())
        .flatMap(Optional::stream)
        .forEach(doubts);
    return profile;
  }

  private String stepTo(LossProfile profile, int index) {
    int inFile = samples.indexOf(profile.samples().get(index));
    return Prose.plain(profile.step(index)) + " s before " + row(inFile);
  }

  /**
   * Warns of long steps that are not taken for gaps. That happens if half of the steps are gaps,
   * since the median step is then long too.
   */
  private Optional<String> onSteps(LossProfile profile) {
    List<Integer> joined =
        IntStream.range(1, samples.size())
            .filter(profile::isJoined)
            .boxed()
            .sorted(Comparator.comparingDouble(profile::step))
            .toList();
    int longest = joined.get(joined.size() - 1);
    double usual = profile.step(joined.get((joined.size() - 1) / 4));
    return profile.step(longest) > LossProfile.GAP * usual
        ? Optional.of(
            "the step of %s counts as time with pulses, though others are only %s s. If it is a gap, add more rows on each side, or give each pass its own file."
                .formatted(stepTo(profile, longest), Prose.plain(usual)))
        : Optional.empty();
  }

  private Optional<String> onGaps(LossProfile profile) {
    int[] gaps = IntStream.range(1, samples.size()).filter(i -> !profile.isJoined(i)).toArray();
    if (gaps.length == 0) {
      return Optional.empty();
    }
    String first = (gaps.length > 1 ? "the first of " : "of ") + stepTo(profile, gaps[0]);
    return Optional.of(
        "it has %s in its times, %s. No pulses are counted there."
            .formatted(Prose.count(gaps.length, "gap"), first));
  }

  private Optional<String> onUnit(LossProfile profile) {
    double step = profile.usualStep();
    boolean likely = step >= SHORTEST_LIKELY_STEP * (1 - 1e-6) && step <= LONGEST_LIKELY_STEP;
    if (columns.timeHasAUnit || likely) {
      return Optional.empty();
    }
    String advice =
        step > 1
            ? "If that is wrong, put the unit in the title, as in \"time (ms)\"."
            : "If they are a spreadsheet's days, save them as in " + ProfileTimes.EXAMPLE + ".";
    return Optional.of(
        "its times have no unit, so they are read as seconds, which makes the usual step %s s. %s"
            .formatted(Prose.plain(step), advice));
  }

  /**
   * Warns of rows with suspiciously little loss. They would make nearly all of the key, and a
   * logger may write 0 when it has no reading.
   */
  private Optional<String> onBrightRows() {
    List<Integer> usable =
        IntStream.range(0, samples.size())
            .filter(i -> loss(i) <= Link.MOST_DECIBELS)
            .boxed()
            .sorted(Comparator.comparingDouble(this::loss))
            .toList();
    if (columns.losses.stream().allMatch(one -> one.key().equals(LOSS.key()))
        && samples.stream().allMatch(row -> row.loss() <= 1)) {
      return Optional.of(
          "it has no loss above 1 dB, so nearly all the light arrives. If its numbers are shares of"
              + " the light, they must be given as a transmittance.");
    }
    for (int bright = 1; bright < usable.size(); bright++) {
      double below = loss(usable.get(bright - 1));
      double next = loss(usable.get(bright));
      if (next - below >= SUDDEN && (2 * bright <= usable.size() || below < SUDDEN)) {
        return Optional.of(
            "%s has a loss of only %s dB%s, where all others have %s dB or more. Check it, since such rows make most of the key."
                .formatted(
                    row(usable.get(0)),
                    Prose.number(loss(usable.get(0))),
                    bright > 1 ? ", and " + (bright - 1) + " more are nearly as bright" : "",
                    Prose.number(next)));
      }
    }
    return Optional.empty();
  }

  private double loss(int index) {
    return samples.get(index).loss();
  }
}
