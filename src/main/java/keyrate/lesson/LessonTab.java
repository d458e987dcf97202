package keyrate.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import keyrate.scenario.Opened;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import keyrate.subject.ViewState;
import keyrate.text.Values;

/**
 * The tabs of the window as a lesson names them, each with its plots. A lesson is checked without a
 * window.
 */
public enum LessonTab {
  OVERVIEW("envelope keyrate scaling-alpha scaling-gamma"),
  RUN("acceptance test-errors observed"),
  TANGENTS("envelope gap renyi objective cuts attacks hashing"),
  LANDSCAPE("landscape slice-gamma slice-alpha"),
  BUDGET("formula budget"),
  LINK("distance profile pulses photons"),
  PLAN("tolerance"),
  COMPARE("sweep qber proofs bounds tangent-convergence grid-convergence link-sweep"),
  PAPER("fig1 fig2 fig3 fig4 fig5 fig6 fig7 fig8 fig9");

  /** What a lesson calls the Run tab's plots together. */
  static final String MANY_RUNS = "many-runs";

  private final String plots;

  LessonTab(String plots) {
    this.plots = plots;
  }

  public List<String> plots() {
    return List.of(plots.split(" ", -1));
  }

  /** Such a tab is saved under the name of its plot. */
  private boolean showsOneAtATime() {
    return this == COMPARE || this == PAPER;
  }

  /** Reads "budget", or "renyi on tangents". */
  static ViewState read(String show) {
    String[] parts = show.split("\\s+on\\s+", 2);
    LessonTab tab = Values.choice("the tab", List.of(values()), parts[parts.length - 1]);
    if (parts.length == 1) {
      return new ViewState(tab.showsOneAtATime() ? tab.plots().get(0) : tab.toString(), Map.of());
    }
    List<String> choices =
        Stream.concat(tab.plots().stream(), Stream.of(MANY_RUNS).filter(any -> tab == RUN))
            .toList();
    String plot = Values.choice("a plot on " + tab, choices, parts[0]);
    boolean many = plot.equals(MANY_RUNS);
    return tab.showsOneAtATime()
        ? new ViewState(plot, Map.of())
        : new ViewState(tab.toString(), Map.of(), many ? "" : plot, many);
  }

  /** Returns the view of a file. A picture names only its figure, which then fills its tab. */
  static ViewState viewOf(Opened file) {
    return Stream.of(values())
        .filter(tab -> file.view().tab().isEmpty() && tab.plots().contains(file.figure()))
        .findFirst()
        .map(tab -> read(file.figure() + " on " + tab).with(file.view().plots()))
        .orElse(file.view());
  }

  /** Returns the text that {@link #read} turns into a view. */
  static String write(ViewState view) {
    return Stream.of(values())
        .filter(tab -> tab.showsOneAtATime() && tab.plots().contains(view.tab()))
        .findFirst()
        .map(tab -> view.tab() + " on " + tab)
        .orElse(
            view.enlarged().isEmpty()
                ? (view.manyRuns() ? MANY_RUNS + " on " : "") + view.tab()
                : view.enlarged() + " on " + view.tab());
  }

  /** Returns whether a view has some plot on screen. */
  static boolean shows(ViewState view, String plot) {
    return plotOf(view)
        .map(kind -> kind.name().equals(plot))
        .orElseGet(
            () ->
                Stream.of(values())
                    .anyMatch(
                        tab -> tab.toString().equals(view.tab()) && tab.plots().contains(plot)));
  }

  /** Returns the plot that is alone on screen in a view, if one is. */
  static Optional<FigureKind<?>> plotOf(ViewState view) {
    boolean byItsPlot =
        Stream.of(values())
            .anyMatch(tab -> tab.showsOneAtATime() && tab.plots().contains(view.tab()));
    String name = byItsPlot ? view.tab() : view.enlarged();
    return Subjects.drawing(name).flatMap(subject -> subject.figure(name));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
