package keyrate.ui.tour;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import keyrate.figure.FigureKind;
import keyrate.figure.Numerals;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.figure.kit.Curves;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;
import keyrate.search.Work;
import keyrate.subject.QubitSubject;
import keyrate.subject.Subject;
import keyrate.support.Resources;

/** One step of the guided tour, as tour.txt gives it. */
public record TourStep(Map<String, String> lines) {
  public static final List<TourStep> ALL =
      Resources.blocks(TourStep.class, "tour.txt").stream()
          .map(block -> new TourStep(Resources.entries(block)))
          .toList();

  /** What a step asks about. */
  enum Measure {
    RATE("Rate"),
    KEY("Key"),
    UNCERTAINTY("Eve’s uncertainty at T"),
    EVES_Q("Eve’s best Q");

    final String title;

    Measure(String title) {
      this.title = title;
    }

    String show(double value) {
      return switch (this) {
        case RATE -> Curves.shown(value, 4);
        case KEY -> Numerals.count((long) value, "bit");
        case UNCERTAINTY -> Numerals.down(value, 3) + " bits";
        case EVES_Q -> Numerals.percent(value);
      };
    }
  }

  public String text(String name) {
    return Objects.requireNonNull(lines.get(name), name);
  }

  private List<String> parts(String name, String gap) {
    return List.of(text(name).split(gap, -1));
  }

  public FigureKind plot() {
    return FigureKind.named(parts("plot", " on ").get(0));
  }

  public String tab() {
    return parts("plot", " on ").get(1);
  }

  /** Returns the key of the parameter that the student is asked to move. */
  public String control() {
    return parts("move", "=").get(0);
  }

  List<String> guesses() {
    return parts("guesses", " \\| ").stream().map(guess -> guess.replace("*", "")).toList();
  }

  public int right() {
    return (int)
        parts("guesses", " \\| ").stream().takeWhile(guess -> !guess.startsWith("*")).count();
  }

  Measure measure() {
    return Measure.valueOf(text("measure"));
  }

  Scenario before() {
    return changed(QubitSubject.INSTANCE, Scenario.START, "settings");
  }

  Scenario after() {
    return changed(subject(), before(), "move");
  }

  private Subject<?> subject() {
    return Subject.drawing(plot().toString()).orElseThrow();
  }

  private <V> Scenario changed(Subject<V> subject, Scenario scenario, String line) {
    return subject
        .section()
        .with(scenario, subject.schema().readPairs(subject.section().values(scenario), text(line)));
  }

  String change(Workbench bench, Work work) {
    String from = measure().show(measured(before(), bench, work));
    return measure().title + ": " + from + " → " + measure().show(measured(after(), bench, work));
  }

  /** Returns the value that the step asks about. */
  double measured(Scenario scenario, Workbench bench, Work work) {
    Supplier<RateResult> result = () -> bench.today(scenario.parameters(), work).result();
    return switch (measure()) {
      case RATE -> subject().headlineOf(scenario, bench, work).rate();
      case KEY -> (double) result.get().keyLength();
      case UNCERTAINTY ->
          result.get().curve().tangentAt(scenario.parameters().get(Parameter.QBER)).value();
      case EVES_Q -> result.get().attack().errorRate();
    };
  }
}
