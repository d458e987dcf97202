package keyrate.link.counts;

import static keyrate.link.LinkParameters.PULSES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.link.OutcomeTable;
import keyrate.link.counts.CountTitle.Basis;
import keyrate.link.counts.CountTitle.Kind;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.support.Range;
import keyrate.text.DecimalMark;
import keyrate.text.Refusals;
import keyrate.text.Values;

/** The counts of one run, under the file's own names for the bases. */
public final class Tally {
  private record Place(Basis basis, Kind kind, int intensity) {}

  private final Map<Place, Long> counts = new HashMap<>();

  Tally() {}

  void put(CountTitle title, int intensity, long count) {
    if (counts.put(new Place(title.basis(), title.kind(), intensity), count) != null) {
      throw new BadInputException(
          "the intensity " + OutcomeTable.INTENSITIES.get(intensity) + " comes twice");
    }
  }

  boolean has(int intensity) {
    return counts.keySet().stream().anyMatch(place -> place.intensity() == intensity);
  }

  /** Returns the detections in a basis, over all intensities. */
  double detections(Basis basis) {
    long sum = 0;
    for (int k = 0; k < 3; k++) {
      long passes = counts.getOrDefault(new Place(basis, Kind.PASSES, k), 0L);
      long errors = counts.getOrDefault(new Place(basis, Kind.ERRORS, k), 0L);
      sum += counts.getOrDefault(new Place(basis, Kind.DETECTIONS, k), passes + errors);
    }
    return (double) sum;
  }

  private Optional<Long> given(Set<Basis> basis, Kind kind, int intensity) {
    List<Long> found =
        basis.stream()
            .flatMap(one -> Stream.ofNullable(counts.get(new Place(one, kind, intensity))))
            .distinct()
            .sorted()
            .toList();
    if (found.size() > 1) {
      throw new BadInputException(
          "two columns give one count, as %s and as %s: rename the one that is not meant"
              .formatted(found.get(0), found.get(1)));
    }
    return found.stream().findFirst();
  }

  /** Any two of the detections, the passes and the errors give the third. */
  private Optional<Long> find(Set<Basis> basis, Kind kind, int intensity) {
    Optional<Long> all = given(basis, Kind.DETECTIONS, intensity);
    Optional<Long> passes = given(basis, Kind.PASSES, intensity);
    Optional<Long> errors = given(basis, Kind.ERRORS, intensity);
    long parts = passes.orElse(0L) + errors.orElse(0L);
    boolean both = passes.isPresent() && errors.isPresent();
    if (all.isPresent() && (parts > all.get() || (both && parts != all.get()))) {
      throw new BadInputException(
          "for the intensity %s, the %s come to %s, but there are %s detections in that basis"
              .formatted(
                  OutcomeTable.INTENSITIES.get(intensity),
                  both ? "passes and errors" : errors.isPresent() ? "errors" : "passes",
                  parts,
                  all.get()));
    }
    return switch (kind) {
      case DETECTIONS -> all.or(() -> Optional.of(parts).filter(any -> both));
      case PASSES -> passes.or(() -> errors.flatMap(any -> all.map(sum -> sum - parts)));
      case ERRORS -> errors.or(() -> passes.flatMap(any -> all.map(sum -> sum - parts)));
    };
  }

  /** Returns key, pass and fail for each intensity, given the letter of the key basis. */
  OutcomeTable table(Basis letter, int intensities) {
    Set<Basis> test = Set.of(Basis.TEST, letter.other());
    List<List<Double>> rows = new ArrayList<>();
    for (int k = 0; k < intensities; k++) {
      String name = OutcomeTable.INTENSITIES.get(k);
      rows.add(
          Stream.of(
                  find(Set.of(Basis.KEY, letter), Kind.DETECTIONS, k),
                  find(test, Kind.PASSES, k),
                  find(test, Kind.ERRORS, k))
              .map(count -> count.orElseThrow(() -> lacking(name)))
              .map(Long::doubleValue)
              .toList());
    }
    return OutcomeTable.of(rows);
  }

  /** Returns the errors in the key basis, if every intensity has them. */
  OptionalLong keyErrors(Basis letter, int intensities) {
    List<Long> errors =
        IntStream.range(0, intensities)
            .boxed()
            .flatMap(k -> find(Set.of(Basis.KEY, letter), Kind.ERRORS, k).stream())
            .toList();
    return errors.size() == intensities
        ? OptionalLong.of(errors.stream().mapToLong(Long::longValue).sum())
        : OptionalLong.empty();
  }

  private static BadInputException lacking(String intensity) {
    String why = "needs its detections in both bases, and the number of its test errors";
    Remedy name = Remedy.naming(Action.NAME_IF_THERE, "key", "test", "fail");
    return Refusals.of(new Refusal("the intensity " + intensity, " ", new Cause(why, name)));
  }

  /** Reads a whole number that no run can exceed. */
  public static long count(String name, Object value, DecimalMark mark) {
    Wording words = new Wording(name, "", "count", "", "", "");
    Range range = Range.to(0, PULSES.most());
    return Values.parse(Parameter.ofLink(name, Long.class, null, range, words), value, mark);
  }
}
