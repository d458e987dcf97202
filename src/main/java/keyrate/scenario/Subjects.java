package keyrate.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import keyrate.link.figure.LinkFigures;
import keyrate.link.figure.LinkSweeps;
import keyrate.link.subject.LinkSubject;
import keyrate.qubit.figure.QubitSweeps;
import keyrate.qubit.subject.QubitFigures;
import keyrate.qubit.subject.QubitSubject;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.sweep.Sweepable;
import keyrate.text.Values;

/** The subjects that the program knows. Each is registered here, and nowhere else. */
public final class Subjects {
  public static final List<Subject<?>> ALL = List.of(QubitSubject.INSTANCE, LinkSubject.INSTANCE);

  /** The window's first state. */
  public static final Scenario START = forEach(Scenario.EMPTY, Subject::reset);

  private Subjects() {}

  /**
   * Returns the figures of the tabs; the paper's own are in {@code PaperFigures}. A constant here
   * would slow the start of every command.
   */
  public static List<FigureKind<?>> figures() {
    return Stream.<FigureKind<?>>concat(QubitFigures.ALL.stream(), LinkFigures.ALL.stream())
        .toList();
  }

  /** Returns how each subject is swept, in the order of {@link #ALL}. */
  public static List<Sweepable<?>> sweeps() {
    return List.of(QubitSweeps.INSTANCE, LinkSweeps.INSTANCE);
  }

  private static Scenario forEach(
      Scenario scenario, BiFunction<Subject<?>, Scenario, Scenario> change) {
    for (Subject<?> subject : ALL) {
      scenario = change.apply(subject, scenario);
    }
    return scenario;
  }

  /** Fills in any missing value that the figures need. */
  public static Scenario drawable(Scenario scenario) {
    return forEach(scenario, (subject, before) -> subject.rules().drawable(before));
  }

  /** Returns the figure with this name in the {@code figure} command, or refuses the name. */
  public static FigureKind<?> figure(String name) {
    return Values.choice("figure", figures(), name);
  }

  /** Returns the subject that a figure of some name shows, if there is such a figure. */
  public static Optional<Subject<?>> drawing(String figure) {
    return first(one -> one.figure(figure).isPresent());
  }

  /** Returns the subject of a file's JSON, if that is a certificate. */
  public static Optional<Subject<?>> certifiedBy(Map<String, Object> json) {
    return first(one -> one.keys().certificate().equals(json.get("kind")));
  }

  public static Subject<?> overlaidAlong(String axis) {
    return first(one -> one.rules().overlayAxes().contains(axis)).orElseThrow();
  }

  private static Optional<Subject<?>> first(Predicate<Subject<?>> wanted) {
    return ALL.stream().filter(wanted).findFirst();
  }
}
