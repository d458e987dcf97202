package keyrate.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import keyrate.chart.FxRuntime;
import keyrate.chart.Theme;

/** The whole window: menus, controls, headline and tabs. */
final class MainView extends BorderPane {
  static final String TITLE = "Keyrate Explorer";

  private MainView(Stage stage, ExplorerViewModel explorer, Prompts prompts) {
    ExportViewModel exports = new ExportViewModel(explorer, prompts);
    TabsView tabs = new TabsView(explorer, exports);
    HeadlineView headline = new HeadlineView(explorer);
    headline.getChildren().add(new ProgressView(explorer));
    VBox content = new VBox(headline, tabs);
    VBox.setVgrow(tabs, Priority.ALWAYS);
    StackPane centre = new StackPane(content, new NoticeView(explorer.notices()));
    centre.setAlignment(Pos.BOTTOM_CENTER);
    StackPane.setMargin(centre.getChildren().get(1), new Insets(14));
    centre.setMinSize(0, 0);
    setTop(new Menus(explorer, exports, stage));
    setLeft(new ControlsView(explorer));
    setCenter(centre);
  }

  /** Fills a stage with the explorer. */
  static void install(
      Stage stage, ExplorerViewModel explorer, Prompts prompts, double width, double height) {
    FxRuntime.startedByWindow();
    FxRuntime.loadFonts();
    applyTheme(explorer.themeProperty().get());
    explorer.themeProperty().addListener((property, before, now) -> applyTheme(now));
    Scene scene = new Scene(new MainView(stage, explorer, prompts), width, height);
    scene.getStylesheets().add(Widgets.STYLESHEET);
    stage.setScene(scene);
    stage.setTitle(TITLE);
    stage.getIcons().setAll(icon());
    stage.setMinWidth(1000);
    stage.setMinHeight(600);
  }

  static Image icon() {
    return new Image(
        Objects.requireNonNull(MainView.class.getResource("icon.png")).toExternalForm());
  }

  private static void applyTheme(Theme theme) {
    Application.setUserAgentStylesheet(
        theme == Theme.LIGHT
            ? new PrimerLight().getUserAgentStylesheet()
            : new PrimerDark().getUserAgentStylesheet());
  }
}
