package keyrate.ui;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import keyrate.figure.FigureKind;

/** The tabs. Each is built when it is first opened. */
final class TabsView extends TabPane {
  private final ExplorerViewModel explorer;
  private final ExportViewModel exports;

  TabsView(ExplorerViewModel explorer, ExportViewModel exports) {
    this.explorer = explorer;
    this.exports = exports;
    setId("tabs");
    setAccessibleText("Views");
    getStyleClass().add(Styles.DENSE);
    add("Overview", this::overview);
    add("Tangents", () -> TangentLabView.fill(page(6, 60, 40), explorer));
  }

  private Page page(int rows, double... columns) {
    return new Page(explorer, exports, rows, columns);
  }

  private Page overview() {
    Page page = page(2, 50, 50);
    page.explain(page.plot(FigureKind.ENVELOPE, 0, 0, 1), page.plot(FigureKind.KEYRATE, 1, 0, 1));
    page.plot(FigureKind.SCALING_ALPHA, 0, 1, 1);
    page.plot(FigureKind.SCALING_GAMMA, 1, 1, 1);
    return page;
  }

  private Tab add(String title, Supplier<Page> body) {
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
    return tab;
  }

  void select(String title) {
    getTabs().stream()
        .filter(tab -> tab.getText().equals(title))
        .findFirst()
        .ifPresent(getSelectionModel()::select);
  }
}
