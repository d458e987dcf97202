package keyrate.lesson;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import keyrate.link.LinkSchema;
import keyrate.qubit.QubitSchema;
import keyrate.rate.BadInputException;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import keyrate.text.Schema;
import keyrate.text.Values;

/** Writes the step of a lesson that opens on what the window shows. */
public final class StepWriter {
  /**
   * The lines of a step.
   *
   * @param needsFile whether it reads the saved scenario, since lines cannot say all that is on
   *     screen
   */
  public record Step(String text, boolean needsFile) {}

  private StepWriter() {}

  /** Returns the step. {@code file} is the name under which the scenario is to be saved. */
  public static Step of(Scenario scenario, ViewState view, boolean sidePanel, String file) {
    String start =
        line(LineKey.TITLE, "Your title")
            + line(LineKey.SHOW, LessonTab.write(view))
            + line(LineKey.PANEL, sidePanel ? "shown" : "hidden");
    Optional<FigureKind<?>> plot = LessonTab.plotOf(view);
    Set<String> hidden = new TreeSet<>(plot.map(kind -> view.of(kind).hidden()).orElse(Set.of()));
    String inWords =
        start
            + line(
                LineKey.WITHOUT,
                plot.filter(kind -> !kind.hiddenAtFirst().equals(hidden))
                    .map(any -> String.join(" ", hidden))
                    .orElse(""))
            + line(LineKey.SETTINGS, pairs(QubitSchema.INSTANCE, Subjects.START, scenario))
            + line(LineKey.LINK, pairs(LinkSchema.INSTANCE, Subjects.START, scenario));
    return opensOn(inWords, scenario, view)
        ? new Step(inWords, false)
        : new Step(start + line(LineKey.SCENARIO, file), true);
  }

  private static String line(LineKey key, String text) {
    return text.isEmpty() ? "" : key + ": " + text + "\n";
  }

  static <V> String pairs(Schema<V> schema, Scenario from, Scenario scenario) {
    Map<String, Object> given = schema.given(scenario.values(schema));
    given.entrySet().removeAll(schema.given(from.values(schema)).entrySet());
    return given.entrySet().stream()
        .map(pair -> pair.getKey() + "=" + Values.asOption(pair.getValue()))
        .collect(Collectors.joining(" "));
  }

  /** The lines are tried out, since they have no way to give pins, a zoom, a curve or a table. */
  private static boolean opensOn(String text, Scenario scenario, ViewState view) {
    try {
      LessonStep.Setting setting = LessonFile.parse("", text).steps().get(0).setting();
      Predicate<String> isSaid =
          name ->
              setting
                  .plot()
                  .filter(kind -> kind.name().equals(name))
                  .filter(
                      kind ->
                          view.of(kind).equals(ViewState.Plot.hiding(setting.without()))
                              && setting.without().containsAll(kind.hiddenAtFirst()))
                  .isPresent();
      return setting.scenario().equals(scenario)
          && view.plots().keySet().stream()
              .filter(name -> LessonTab.shows(view, name))
              .allMatch(isSaid);
    } catch (BadInputException e) {
      return false;
    }
  }
}
