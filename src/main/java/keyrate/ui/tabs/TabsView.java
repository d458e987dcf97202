package keyrate.ui.tabs;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import keyrate.ui.plot.TabSpec;
import org.jspecify.annotations.Nullable;

/** The tabs. Each is built when it is first opened. */
public final class TabsView extends TabPane {
  private final Map<TabSpec, Node> built = new HashMap<>();
  private final Tab paper = new Tab();

  public TabsView(TabsViewModel model, Function<TabSpec, Node> pages) {
    setId("tabs");
    setAccessibleText("Views");
    getStyleClass().add(Styles.DENSE);
    setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
    for (TabSpec spec : model.fixed()) {
      Tab tab = new Tab(spec.title());
      tab.setUserData(spec);
      tab.setClosable(false);
      getTabs().add(tab);
    }
    paper.setOnClosed(event -> model.paper.set(null));
    model.paper.subscribe(this::showPaper);
    model
        .selectedProperty()
        .subscribe(
            spec -> {
              int index = model.fixed().indexOf(spec);
              Tab tab = index >= 0 ? getTabs().get(index) : paper;
              tab.setContent(built.computeIfAbsent(spec, pages));
              getSelectionModel().select(tab);
            });
    ObservableValue<Tab> selected = getSelectionModel().selectedItemProperty();
    selected.subscribe(
        (before, tab) -> {
          if (tab != null) {
            model.selectedProperty().set((TabSpec) tab.getUserData());
          }
        });
  }

  private void showPaper(@Nullable TabSpec spec) {
    if (spec != null) {
      paper.setUserData(spec);
      paper.setText(spec.title());
      if (!getTabs().contains(paper)) {
        getTabs().add(paper);
      }
    }
  }
}
