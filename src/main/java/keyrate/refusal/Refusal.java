package keyrate.refusal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where input is wrong, why, and what would fix it. It is attached as the cause of a {@code
 * BadInputException}, whose message names no option or control.
 */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * What the message opens with: a file, a row, a parameter, or the claim that is refused.
   *
   * @param joint what follows its name in a sentence
   */
  public record Place(String name, String joint) {}

  private final transient List<Place> places;
  private final transient List<Cause> causes;
  private final transient Optional<Remedy> forAll;

  /**
   * Makes a refusal.
   *
   * @param places the outermost first
   * @param forAll what would settle all the causes at once
   */
  public Refusal(List<Place> places, List<Cause> causes, Optional<Remedy> forAll) {
    super(null, null, false, false);
    this.places = List.copyOf(places);
    this.causes = List.copyOf(causes);
    this.forAll = forAll;
  }

  public Refusal(String place, String joint, Cause cause) {
    this(List.of(new Place(place, joint)), List.of(cause), Optional.empty());
  }

  /** Returns the refusal behind any failure. A plain exception gives one cause and no place. */
  public static Refusal of(Throwable failure) {
    if (failure.getCause() instanceof Refusal refusal) {
      return refusal;
    }
    Cause cause = new Cause(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    return new Refusal(List.of(), List.of(cause), Optional.empty());
  }

  public boolean isAt(String place) {
    return !places.isEmpty() && places.get(0).name().equals(place);
  }

  /** Adds an outer place, such as the file that a row is in. */
  public Refusal inside(String place, String joint) {
    List<Place> wider = Stream.concat(Stream.of(new Place(place, joint)), places.stream()).toList();
    return new Refusal(wider, causes, forAll);
  }

  /** Drops the outermost place, for a reader who can already see which file or field is meant. */
  public Refusal withoutPlace() {
    return new Refusal(places.stream().skip(1).toList(), causes, forAll);
  }

  public List<Remedy> remedies() {
    return Stream.concat(causes.stream().map(Cause::remedy), Stream.of(forAll))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Returns one line, with each remedy as {@code words} puts it, unless that is empty. */
  public String worded(Function<Remedy, String> words) {
    String where =
        places.stream().map(place -> place.name() + place.joint()).collect(Collectors.joining());
    StringJoiner line = new StringJoiner(". ", where, "");
    for (int i = 0; i < causes.size(); i++) {
      line.add((causes.size() > 1 ? "(" + (i + 1) + ") " : "") + causes.get(i).worded(". ", words));
    }
    return new Cause(line.toString(), forAll).worded(". ", words);
  }

  @Override
  public String getMessage() {
    return worded(remedy -> "");
  }
}
