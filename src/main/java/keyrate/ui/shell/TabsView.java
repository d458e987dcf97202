package keyrate.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import keyrate.figure.FigureKind;
import keyrate.figure.PaperFigure;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.document.ExportViewModel;
import keyrate.ui.landscape.LandscapeViewModel;
import keyrate.ui.plan.PlanView;
import keyrate.ui.plot.Page;
import keyrate.ui.plot.PlotCard;
import keyrate.ui.tangents.TangentLabView;
import keyrate.ui.widgets.Widgets;

/** The tabs. Each is built when it is first opened. */
public final class TabsView extends TabPane {
  private final ExplorerViewModel explorer;
  private final ExportViewModel exports;
  private final BooleanProperty captioned = new SimpleBooleanProperty(true);
  private final Tab paper = new Tab();
  private final Map<FigureKind, Page> paperPages = new HashMap<>();

  public TabsView(ExplorerViewModel explorer, ExportViewModel exports) {
    this.explorer = explorer;
    this.exports = exports;
    setId("tabs");
    setAccessibleText("Views");
    getStyleClass().add(Styles.DENSE);
    add("Overview", this::overview);
    add("Tangents", () -> TangentLabView.fill(page(6, 60, 40), explorer));
    add("Landscape", this::landscape);
    add("Budget", () -> alone(FigureKind.BUDGET));
    add("Convergence", () -> pair(FigureKind.TANGENT_CONVERGENCE, FigureKind.GRID_CONVERGENCE));
    add("Compare", () -> pair(FigureKind.QBER, FigureKind.BOUNDS));
    add("Plan", () -> PlanView.fill(page(1, 38, 62), explorer));
    setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
  }

  /** Loads a paper figure's settings, and shows it in a tab of its own. */
  public void openPaper(PaperFigure figure) {
    explorer.change(figure.settings());

    if (!getTabs().contains(paper)) {
      getTabs().add(paper);
    }
    paper.setContent(
        paperPages.computeIfAbsent(
            figure.kind(),
            kind -> {
              Page page = alone(kind);
              page.activeProperty()
                  .bind(
                      paper
                          .selectedProperty()
                          .and(paper.contentProperty().isEqualTo(page))
                          .and(paper.tabPaneProperty().isNotNull()));
              return page;
            }));
    paper.setText("Paper " + figure.kind().toString().replace("fig", "fig. "));
    getSelectionModel().select(paper);
  }

  private Page alone(FigureKind kind) {
    Page page = page(1, 100);
    return page.explain(page.plot(kind, 0, 0, 1));
  }

  private Page pair(FigureKind left, FigureKind right) {
    Page page = page(1, 50, 50);
    return page.explain(page.plot(left, 0, 0, 1), page.plot(right, 1, 0, 1));
  }

  private Page landscape() {
    Page page = page(2, 56, 44);
    PlotCard map = page.plot(FigureKind.LANDSCAPE, 0, 0, 2);
    LandscapeViewModel picker = new LandscapeViewModel(explorer);
    map.view().setEditor(picker);
    map.view().setAccessibleHelp("The arrow keys move γ and α.");
    map.onKeys(
        Map.of(
            KeyCode.LEFT,
            () -> picker.nudge(-1, 0),
            KeyCode.RIGHT,
            () -> picker.nudge(1, 0),
            KeyCode.UP,
            () -> picker.nudge(0, 1),
            KeyCode.DOWN,
            () -> picker.nudge(0, -1)));
    page.explain(map, page.plot(FigureKind.SLICE_GAMMA, 1, 0, 1));
    page.plot(FigureKind.SLICE_ALPHA, 1, 1, 1);
    return page;
  }

  private Page page(int rows, double... columns) {
    Page page = new Page(explorer, exports, rows, columns);
    Widgets.showWhile(page.caption(), captioned);
    return page;
  }

  /** Whether the sentences under the plots are shown. */
  public BooleanProperty captionedProperty() {
    return captioned;
  }

  private Page overview() {
    Page page = page(2, 50, 50);
    page.explain(page.plot(FigureKind.ENVELOPE, 0, 0, 1), page.plot(FigureKind.KEYRATE, 1, 0, 1));
    page.plot(FigureKind.SCALING_ALPHA, 0, 1, 1);
    page.plot(FigureKind.SCALING_GAMMA, 1, 1, 1);
    return page;
  }

  private void add(String title, Supplier<Page> body) {
    Tab tab = new Tab(title);
    tab.setClosable(false);
    tab.selectedProperty()
        .addListener(
            (property, before, selected) -> {
              if (tab.getContent() == null) {
                Page page = body.get();
                page.activeProperty().bind(tab.selectedProperty());
                tab.setContent(page);
              }
            });
    getTabs().add(tab);
  }

  public void select(String title) {
    getTabs().stream()
        .filter(tab -> tab.getText().equals(title))
        .findFirst()
        .ifPresent(getSelectionModel()::select);
  }
}
