package keyrate.ui.tabs;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import keyrate.ui.plot.TabSpec;

/** The tabs. Each is built when it is first opened. */
public final class TabsView extends TabPane {
  private final Map<TabSpec, Node> built = new HashMap<>();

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
    Tab paper = new Tab();
    paper.setOnClosed(event -> model.paper.set(null));
    model.paper.subscribe(
        spec -> {
          if (spec != null) {
            paper.setUserData(spec);
            paper.setText(spec.title());
            if (!getTabs().contains(paper)) {
              getTabs().add(paper);
            }
          }
        });
    model
        .selectedProperty()
        .subscribe(
            spec -> {
              Tab tab =
                  model.fixed().contains(spec) ? getTabs().get(model.fixed().indexOf(spec)) : paper;
              tab.setContent(built.computeIfAbsent(spec, pages));
              getSelectionModel().select(tab);
            });
    getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            (before, now) ->
                Optional.ofNullable(now)
                    .ifPresent(tab -> model.selectedProperty().set((TabSpec) tab.getUserData())));
  }
}
