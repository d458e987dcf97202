package keyrate.ui.tour;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import keyrate.link.subject.LinkSubject;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.Points;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.support.Resources;

/** One step of the guided tour, as tour.txt gives it. The last is a recap, and has no guesses. */
public record TourStep(Map<String, String> lines) {
  public static final List<TourStep> ALL =
      Resources.blocks(TourStep.class, "tour.txt").stream()
          .map(block -> new TourStep(Resources.entries(block)))
          .toList();

  /** Returns one of its lines, or empty. */
  public String text(String name) {
    return lines.getOrDefault(name, "");
  }

  private List<String> parts(String name, String gap) {
    return text(name).isEmpty() ? List.of() : List.of(text(name).split(gap, -1));
  }

  /** Returns the plot that fills the tab, if one does. */
  public Optional<FigureKind<?>> plot() {
    List<String> both = parts("show", " on ");
    return both.size() > 1 ? Optional.of(Subjects.figure(both.get(0))) : Optional.empty();
  }

  public String tab() {
    return text("show").replaceFirst(".* on ", "");
  }

  /** Returns the key of the parameter that the student is asked to move. */
  public String control() {
    return text("move").replaceFirst("=.*", "");
  }

  /** Returns the series that would give the answer away. */
  List<String> hiddenAtFirst() {
    return parts("hidden", " ");
  }

  boolean movesLine() {
    return control().equals("line");
  }

  boolean isRecap() {
    return guesses().isEmpty();
  }

  List<String> guesses() {
    return parts("guesses", " \\| ").stream().map(guess -> guess.replace("*", "")).toList();
  }

  public int right() {
    return (int)
        parts("guesses", " \\| ").stream().takeWhile(guess -> !guess.startsWith("*")).count();
  }

  /**
   * Returns the range of values that count as the requested move, or none if only one value does.
   */
  List<Double> range() {
    return parts("done", " ").stream().map(Double::valueOf).toList();
  }

  Scenario before() {
    return changed(
        LinkSubject.INSTANCE,
        changed(QubitSubject.INSTANCE, Subjects.START, text("settings")),
        text("link"));
  }

  /** Returns the step's scenario after a move, which is given as key=value pairs. */
  Scenario after(String move) {
    return changed(subject(), before(), move);
  }

  private Subject<?> subject() {
    return text("link").isEmpty() ? QubitSubject.INSTANCE : LinkSubject.INSTANCE;
  }

  private static <V> Scenario changed(Subject<V> subject, Scenario scenario, String pairs) {
    return scenario.with(
        subject.schema(), subject.schema().readPairs(scenario.values(subject.schema()), pairs));
  }

  /**
   * Returns whether a scenario has the move and no other change, so that the answer is true of it.
   */
  boolean isDoneIn(Scenario scenario) {
    return differences(scenario).isEmpty();
  }

  /** Returns whether a scenario has changes that the step did not ask for. */
  boolean hasStrayed(Scenario scenario) {
    return differences(scenario).stream().anyMatch(key -> !key.equals(control()));
  }

  private List<String> differences(Scenario scenario) {
    Map<String, Object> now = given(subject(), scenario);
    Map<String, Object> wanted = given(subject(), movesLine() ? before() : after(text("move")));
    Object value = now.get(control());
    List<?> values =
        value instanceof Points points ? points.values() : Stream.ofNullable(value).toList();
    if (values.stream().anyMatch(this::isInRange)) {
      now.put(control(), wanted.get(control()));
    }
    // Choosing another source frees the fixed settings, which does not count as straying.
    wanted.keySet().removeIf(key -> !text("link").isEmpty() && !now.containsKey(key));
    return Stream.concat(now.keySet().stream(), wanted.keySet().stream())
        .filter(key -> !Objects.equals(now.get(key), wanted.get(key)))
        .toList();
  }

  private boolean isInRange(Object value) {
    List<Double> ends = range();
    return !ends.isEmpty()
        && value instanceof Number number
        && number.doubleValue() >= ends.get(0)
        && number.doubleValue() <= ends.get(1);
  }

  private static <V> Map<String, Object> given(Subject<V> subject, Scenario scenario) {
    return subject.schema().given(scenario.values(subject.schema()));
  }
}
