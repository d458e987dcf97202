package keyrate.ui.tabs;

import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import keyrate.figure.FigureKind;
import keyrate.figure.PaperFigure;
import keyrate.figure.Scenario;
import keyrate.ui.document.ParameterEditor;
import org.jspecify.annotations.Nullable;

/** Which tab is open. */
public final class TabsViewModel {
  private final ParameterEditor editor;
  private final ObjectProperty<TabId> selected = new SimpleObjectProperty<>(TabId.OVERVIEW);
  private final ObjectProperty<@Nullable FigureKind> paper = new SimpleObjectProperty<>();

  /** Starts on the tab of this name, if there is one. */
  public TabsViewModel(ParameterEditor editor, String remembered) {
    this.editor = editor;
    TabId.fixed().stream().filter(tab -> tab.toString().equals(remembered)).forEach(selected::set);
  }

  /** Whether the Link tab shows. The side panel, the headline and the pins are then the link's. */
  public ObservableValue<Boolean> onLink() {
    return selected.map(tab -> tab == TabId.LINK);
  }

  public ObjectProperty<TabId> selectedProperty() {
    return selected;
  }

  /** The paper's figure that has a tab, or null. */
  public ObjectProperty<@Nullable FigureKind> paperProperty() {
    return paper;
  }

  /** Opens a tab. The paper's may have been closed meanwhile. */
  public void select(TabId tab) {
    selected.set(tab == TabId.PAPER && paper.get() == null ? TabId.OVERVIEW : tab);
  }

  /** Loads a paper figure's settings, and shows it in a tab of its own. */
  public void openPaper(PaperFigure figure) {
    editor.change(figure.settings());
    paper.set(figure.kind());
    select(TabId.PAPER);
  }

  /** Opens a tab with the figure of some name, unless the open one has it. */
  public void showFigure(String name) {
    PaperFigure.all().stream()
        .map(PaperFigure::kind)
        .filter(kind -> kind.toString().equals(name))
        .forEach(
            kind -> {
              paper.set(kind);
              select(TabId.PAPER);
            });
    showAny(kind -> kind.toString().equals(name));
  }

  /** Opens a tab on which two scenarios differ, unless the difference is in view. */
  public void showChange(Scenario before, Scenario after) {
    // The side panel has the settings of a rate on every tab but one.
    if (onLink().getValue() || before.parameters().forRate().equals(after.parameters().forRate())) {
      showAny(kind -> !kind.inputs(before).equals(kind.inputs(after)));
    }
  }

  private void showAny(Predicate<FigureKind> wanted) {
    Stream.concat(Stream.of(selected.get()), TabId.fixed().stream())
        .filter(tab -> tab.figures().stream().anyMatch(wanted))
        .findFirst()
        .ifPresent(this::select);
  }
}
