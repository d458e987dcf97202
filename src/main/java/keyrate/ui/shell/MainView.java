package keyrate.ui.shell;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import keyrate.ui.controls.ControlsView;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.document.ExportViewModel;
import keyrate.ui.document.FilesViewModel;
import keyrate.ui.headline.HeadlineView;
import keyrate.ui.headline.ProgressView;
import keyrate.ui.notice.NoticeView;
import keyrate.ui.tour.TourView;
import keyrate.ui.tour.TourViewModel;
import keyrate.ui.widgets.Widgets;

/** The whole window: menus, controls, headline, tabs and tour. */
public final class MainView extends BorderPane {
  public MainView(
      Stage stage,
      ExplorerViewModel explorer,
      ExportViewModel exports,
      FilesViewModel files,
      TourViewModel tour) {
    TabsView tabs = new TabsView(explorer, exports);
    HeadlineView headline = new HeadlineView(explorer);
    headline.getChildren().addAll(new ProgressView(explorer), pins(explorer));
    VBox content = new VBox(headline, tabs, new TourView(tour, tabs));
    VBox.setVgrow(tabs, Priority.ALWAYS);
    tabs.setMinHeight(0);
    NoticeView notice = new NoticeView(explorer.notices());
    StackPane centre = new StackPane(content, notice);
    centre.setAlignment(Pos.BOTTOM_CENTER);
    StackPane.setMargin(notice, new Insets(14));
    centre.setMinSize(0, 0);
    // The order of these is the order of the Tab key.
    setLeft(new ControlsView(explorer));
    setCenter(centre);
    StackPane top =
        new StackPane(new Menus(stage, explorer, exports, files, tour, tabs), TourView.offer(tour));
    top.setAlignment(Pos.CENTER_RIGHT);
    setTop(top);

    setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().forEach(file -> files.drop(file.toPath()));
          event.setDropCompleted(true);
        });
  }

  private static Node pins(ExplorerViewModel explorer) {
    Button pin = Widgets.button("pin", "Pin", explorer::pin);
    Widgets.explain(pin, "Keep today’s curves in grey, for comparison.");
    Button unpin = Widgets.button("unpin", "Unpin", explorer::clearPins);
    Widgets.showWhile(
        unpin, explorer.scenarioProperty().map(scenario -> !scenario.pins().isEmpty()));
    HBox box = new HBox(unpin, pin);
    box.getStyleClass().add("progress-area");
    return box;
  }
}
