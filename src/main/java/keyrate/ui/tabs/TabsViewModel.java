package keyrate.ui.tabs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitSweeps;
import keyrate.qubit.paper.PaperFigure;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.subject.QubitFigures;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.ViewState;
import keyrate.text.Schema;
import keyrate.ui.document.Editor;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.plot.TabSpec;
import org.jspecify.annotations.Nullable;

/** Which tab is open, and so which subject the window shows. */
public final class TabsViewModel {
  private final List<TabSpec> fixed;
  private final ParameterEditor qubits;
  private final ObjectProperty<TabSpec> selected;

  /** The tab of one of the paper's figures, or null. */
  final ObjectProperty<@Nullable TabSpec> paper = new SimpleObjectProperty<>();

  private final Map<FigureKind<?>, TabSpec> paperTabs = new HashMap<>();

  /** Starts on the remembered tab. Tabs of paper figures share the first tab's side panel. */
  public TabsViewModel(List<TabSpec> fixed, ParameterEditor qubits, String remembered) {
    this.fixed = fixed;
    this.qubits = qubits;
    this.selected = new SimpleObjectProperty<>(fixed.get(0));
    select(remembered);
    sides().forEach(side -> side.editor().headline().activeProperty().bind(shows(side)));
  }

  /** Returns the tabs that are always there. */
  public List<TabSpec> fixed() {
    return fixed;
  }

  public List<TabSpec.Side> sides() {
    return fixed.stream().map(tab -> tab.side().getValue()).distinct().toList();
  }

  public ObservableValue<Boolean> shows(TabSpec.Side side) {
    return selected.flatMap(TabSpec::side).map(side::equals);
  }

  public ObservableValue<Editor<?>> editor() {
    return selected.flatMap(TabSpec::side).map(TabSpec.Side::editor);
  }

  public ObservableValue<Subject<?>> subject() {
    return editor().map(Editor::subject);
  }

  public ObjectProperty<TabSpec> selectedProperty() {
    return selected;
  }

  /** Opens one of the tabs that are always there. A name that is not known changes nothing. */
  public void select(String name) {
    fixed.stream().filter(tab -> tab.id.equals(name)).forEach(selected::set);
  }

  /**
   * Returns the name to save for the open tab. A tab that can show one of several figures is saved
   * under that figure's name.
   */
  public String savedName() {
    TabSpec tab = selected.get();
    return fixed.contains(tab) && tab.chosen().isEmpty()
        ? tab.id
        : tab.onlyPlot().orElseThrow().name();
  }

  /** Returns what to save of the open tab, but for the views of its plots. */
  public ViewState view() {
    TabSpec tab = selected.get();
    return new ViewState(
        savedName(),
        Map.of(),
        Optional.ofNullable(tab.enlarged.get()).map(FigureKind::name).orElse(""),
        tab.plotsFirst.get());
  }

  /** Lets every tab show all its plots, and returns an action that brings back how each was. */
  public Runnable showAllPlots() {
    List<Runnable> undo = new ArrayList<>();
    for (TabSpec tab : fixed) {
      FigureKind<?> enlarged = tab.enlarged.get();
      boolean plotsFirst = tab.plotsFirst.get();
      undo.add(
          () -> {
            tab.enlarged.set(enlarged);
            tab.plotsFirst.set(plotsFirst);
          });
      tab.enlarged.set(null);
      tab.plotsFirst.set(false);
    }
    return () -> undo.forEach(Runnable::run);
  }

  /** Opens the tab that was saved with a scenario, perhaps by an earlier version. */
  public void showSaved(ViewState view, Scenario scenario) {
    showSaved(toOpen(view, scenario));
  }

  /** Opens a saved tab, arranged as it was. */
  public void showSaved(ViewState view) {
    showSaved(view.tab());
    TabSpec tab = selected.get();
    if (savedName().equals(view.tab())) {
      tab.enlarged.set(
          tab.figures().stream()
              .filter(kind -> kind.name().equals(view.enlarged()) && tab.chosen().isEmpty())
              .findFirst()
              .orElse(null));
      tab.plotsFirst.set(view.manyRuns());
    }
  }

  /** Opens the tab that a file names, which can be one of the paper's figures. */
  private void showSaved(String name) {
    showPaperNamed(name);
    select(name);
    show(fixed.stream().filter(tab -> tab.chosen().isPresent()), kind -> kind.name().equals(name));
  }

  /** Loads a paper figure's settings, and shows it in a tab of its own. */
  public void openPaper(PaperFigure figure) {
    qubits.change(figure.settings());
    showPaper(figure);
  }

  private void showPaper(PaperFigure figure) {
    String title = "Paper fig. " + figure.number();
    TabSpec tab =
        paperTabs.computeIfAbsent(
            figure.kind(),
            kind -> new TabSpec("paper", title, sides().get(0), 1, 100).explained(kind, 0, 0, 1));
    paper.set(tab);
    selected.set(tab);
  }

  /** Opens a tab with the figure of some name, unless the open one has it. */
  public void showFigure(String name) {
    showPaperNamed(name);
    showAny(kind -> kind.toString().equals(name));
  }

  private void showPaperNamed(String name) {
    PaperFigures.ALL.stream()
        .filter(figure -> figure.kind().name().equals(name))
        .forEach(this::showPaper);
  }

  /** Opens a tab on which two scenarios differ, unless the difference is in view. */
  public void showChange(Scenario before, Scenario after) {
    if (isSameResult(subject().getValue().schema(), before, after)) {
      showAny(kind -> !kind.inputs(before).equals(kind.inputs(after)));
    }
  }

  /** If a result's inputs differ, the side panel already shows the change. */
  private static <V> boolean isSameResult(Schema<V> schema, Scenario before, Scenario after) {
    return schema.fields(before.values(schema)).equals(schema.fields(after.values(schema)));
  }

  private void showAny(Predicate<FigureKind<?>> wanted) {
    TabSpec open = selected.get();
    if (!open.chosen()
        .map(wanted::test)
        .orElseGet(() -> open.figures().stream().anyMatch(wanted))) {
      show(fixed.stream(), wanted);
    }
  }

  private void show(Stream<TabSpec> tabs, Predicate<FigureKind<?>> wanted) {
    tabs.filter(tab -> tab.figures().stream().anyMatch(wanted))
        .findFirst()
        .ifPresent(
            tab -> {
              Optional<FigureKind<?>> first = tab.figures().stream().filter(wanted).findFirst();
              first.ifPresent(tab::choose);
              selected.set(tab);
              first.filter(tab::isOnRequest).ifPresent(tab.enlarged::set);
            });
  }

  /**
   * Returns what to open for a saved tab. Earlier versions had several plots on Compare, and a
   * Convergence tab. Of their plots, one that was zoomed opens, or else the first.
   */
  private static ViewState toOpen(ViewState view, Scenario scenario) {
    boolean swept = scenario.sweep(QubitSchema.INSTANCE).isPresent();
    List<FigureKind<?>> plots =
        switch (view.tab()) {
          case "compare" ->
              swept
                  ? List.of(QubitSweeps.INSTANCE.figure())
                  : List.of(QubitFigures.QBER, QubitFigures.PROOFS, QubitFigures.BOUNDS);
          case "convergence" ->
              List.of(QubitFigures.TANGENT_CONVERGENCE, QubitFigures.GRID_CONVERGENCE);
          default -> List.of();
        };
    return Stream.concat(
            plots.stream().filter(plot -> view.plots().containsKey(plot.name())), plots.stream())
        .map(FigureKind::name)
        .findFirst()
        .map(view::onTab)
        .orElse(view);
  }
}
