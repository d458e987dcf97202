package keyrate.ui.plot;

import atlantafx.base.theme.Tweaks;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import keyrate.chart.FigureView;
import keyrate.figure.FigureKind;
import keyrate.ui.widgets.Appearance;
import keyrate.ui.widgets.Widgets;

/** One live plot, with its buttons, its export menu, and any message about it. */
public final class PlotView extends StackPane {
  private static final String WHOLE_ICON = "M0 5 H14 M3 2 L0 5 L3 8 M11 2 L14 5 L11 8";
  private static final String RESET_ICON = "M1 6 L6.5 1 L12 6 M2.5 5 V11.5 H10.5 V5";
  private static final String EXPORT_ICON = "M6 0 V8 M3 5 L6 8 L9 5 M0.5 8.5 V11.5 H11.5 V8.5";

  private final PlotViewModel model;
  private final FigureView view;

  PlotView(PlotViewModel model, Appearance appearance) {
    this.model = model;
    this.view = new FigureView(appearance.theme());
    FigureKind kind = model.kind();
    setId("card-" + kind);
    view.setId("plot-" + kind);
    getStyleClass().add("plot-card");
    setMinSize(0, 0);

    Button whole =
        Widgets.iconic(
            Widgets.button("whole-" + kind, "", model::toggleWhole),
            "Show the whole domain",
            WHOLE_ICON);
    Widgets.showWhile(whole, model.hasWiderView());
    Button reset =
        Widgets.iconic(
            Widgets.button("reset-" + kind, "", view::resetView),
            "Reset the view (scroll to zoom, drag to pan)",
            RESET_ICON);
    MenuButton export = Widgets.iconic(new MenuButton(), "Export", EXPORT_ICON);
    export.setId("export-" + kind);
    export.getStyleClass().add(Tweaks.NO_ARROW);
    export.getItems().setAll(exportItems());
    view.setOnContextMenuRequested(
        event ->
            new ContextMenu(exportItems().toArray(MenuItem[]::new))
                .show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    HBox tools = new HBox(whole, reset, export);
    tools.getStyleClass().add("tools");
    tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setAlignment(tools, Pos.TOP_RIGHT);
    view.setTitleInset(84);

    Label problem = Widgets.note("problem-" + kind, "plot-problem", model.problem());
    problem.setMouseTransparent(true);
    setAlignment(problem, Pos.TOP_CENTER);
    setMargin(problem, new Insets(34, 20, 0, 60));
    getChildren().addAll(view, tools, problem);

    view.zoomedProperty().bindBidirectional(model.zoomedProperty());
    model.shown().subscribe(figure -> Optional.ofNullable(figure).ifPresent(view::show));
    model.still().subscribe(view::hold);
    InvalidationListener restyle =
        changed ->
            view.restyle(
                appearance.theme(),
                getWidth() > 700 && getHeight() > 380
                    ? 1.2
                    : getWidth() < 440 && getHeight() < 250 ? 0.9 : 1);
    Stream.of(appearance.darkProperty(), widthProperty(), heightProperty())
        .forEach(source -> source.addListener(restyle));
  }

  public PlotViewModel model() {
    return model;
  }

  public FigureView view() {
    return view;
  }

  /** Gives keys, pressed on the plot with no modifier, a meaning. */
  public void onKeys(Map<KeyCode, Runnable> actions) {
    view.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Runnable action = actions.get(event.getCode());
          if (action != null
              && !event.isShiftDown()
              && !event.isShortcutDown()
              && !event.isAltDown()) {
            action.run();
            event.consume();
          }
        });
  }

  private List<MenuItem> exportItems() {
    return List.of(
        Widgets.item("Export PNG…", model::exportPng),
        Widgets.item("Export CSV…", model::exportCsv),
        Widgets.item("Copy Picture", () -> model.copyPicture(PlotView::toClipboard)));
  }

  private static void toClipboard(BufferedImage picture) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            width,
            height,
            PixelFormat.getIntArgbInstance(),
            picture.getRGB(0, 0, width, height, null, 0, width),
            0,
            width);
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
  }
}
