package keyrate.ui.tabs;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import keyrate.figure.FigureKind;

/** The tabs. Each is built when it is first opened. */
public final class TabsView extends TabPane {
  private final Map<TabId, Tab> tabs = new EnumMap<>(TabId.class);
  private final Map<FigureKind, Node> paperPages = new HashMap<>();

  public TabsView(
      TabsViewModel model, Function<TabId, Node> pages, Function<FigureKind, Node> paperPage) {
    setId("tabs");
    setAccessibleText("Views");
    getStyleClass().add(Styles.DENSE);
    setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
    for (TabId id : TabId.values()) {
      Tab tab = new Tab(id.title());
      tab.setUserData(id);
      tab.setClosable(id == TabId.PAPER);
      tabs.put(id, tab);
    }
    getTabs().setAll(TabId.fixed().stream().map(this::tab).toList());
    Tab paper = tab(TabId.PAPER);
    paper.setOnClosed(event -> model.paperProperty().set(null));
    model
        .paperProperty()
        .addListener(
            (property, before, kind) -> {
              if (kind != null) {
                paper.setContent(paperPages.computeIfAbsent(kind, paperPage));
                paper.setText("Paper " + kind.toString().replace("fig", "fig. "));
                if (!getTabs().contains(paper)) {
                  getTabs().add(paper);
                }
              }
            });
    model
        .selectedProperty()
        .subscribe(
            id -> {
              if (tab(id).getContent() == null) {
                tab(id).setContent(pages.apply(id));
              }
              getSelectionModel().select(tab(id));
            });
    getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, now) ->
                Optional.ofNullable(now).ifPresent(tab -> model.select((TabId) tab.getUserData())));
  }

  private Tab tab(TabId id) {
    return Objects.requireNonNull(tabs.get(id));
  }
}
