package keyrate.ui.plot;

import atlantafx.base.theme.Tweaks;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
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
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.document.ExportViewModel;
import keyrate.ui.task.Live;
import keyrate.ui.widgets.Widgets;

/** One live plot, with its buttons, its export menu, and any message about it. */
public final class PlotCard extends StackPane {
  private static final String WHOLE_ICON = "M0 5 H14 M3 2 L0 5 L3 8 M11 2 L14 5 L11 8";
  private static final String RESET_ICON = "M1 6 L6.5 1 L12 6 M2.5 5 V11.5 H10.5 V5";
  private static final String EXPORT_ICON = "M6 0 V8 M3 5 L6 8 L9 5 M0.5 8.5 V11.5 H11.5 V8.5";

  private final FigureKind kind;
  private final Live<Figure> plot;
  private final FigureView view;
  private final ExportViewModel exports;
  private UnaryOperator<Figure> decoration = UnaryOperator.identity();

  public PlotCard(FigureKind kind, ExplorerViewModel explorer, ExportViewModel exports) {
    this.kind = kind;
    this.exports = exports;
    this.plot = explorer.plot(kind);
    this.view = new FigureView(explorer.themeProperty().get());
    setId("card-" + kind);
    view.setId("plot-" + kind);
    getStyleClass().add("plot-card");
    setMinSize(0, 0);

    Button whole =
        Widgets.iconic(
            Widgets.button("whole-" + kind, "", this::showWhole),
            "Show the whole domain",
            WHOLE_ICON);
    whole.managedProperty().bind(whole.visibleProperty());
    whole.setVisible(false);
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

    Label problem = Widgets.note("plot-problem");
    problem.setMouseTransparent(true);
    problem
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                this::problem, plot.problemProperty(), plot.valueProperty()));
    setAlignment(problem, Pos.TOP_CENTER);
    setMargin(problem, new Insets(34, 20, 0, 60));
    getChildren().addAll(view, tools, problem);

    plot.onValue(
        figure -> {
          view.show(decoration.apply(figure));
          whole.setVisible(!figure.whole().equals(figure.view()));
        });
    explorer.draggingProperty().addListener((property, before, dragging) -> view.hold(dragging));
    InvalidationListener restyle =
        changed ->
            view.restyle(
                explorer.themeProperty().get(),
                getWidth() > 700 && getHeight() > 380
                    ? 1.2
                    : getWidth() < 440 && getHeight() < 250 ? 0.9 : 1);
    Stream.of(explorer.themeProperty(), widthProperty(), heightProperty())
        .forEach(source -> source.addListener(restyle));
  }

  public Live<Figure> plot() {
    return plot;
  }

  public FigureView view() {
    return view;
  }

  /**
   * Adds something to the plot that is for the screen only, and redraws when its source changes.
   */
  public void decorate(UnaryOperator<Figure> extra, ObservableValue<?> source) {
    decoration = extra;
    source.addListener(
        (property, before, now) ->
            plot.value().ifPresent(figure -> view.show(extra.apply(figure))));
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

  private void showWhole() {
    plot.value()
        .ifPresent(
            figure ->
                view.zoomedProperty()
                    .set(
                        figure.whole().equals(view.zoomedProperty().get())
                            ? null
                            : figure.whole()));
  }

  private String problem() {
    List<String> problems = plot.value().map(Figure::problems).orElse(List.of());
    if (!plot.problemProperty().get().isEmpty() || problems.isEmpty()) {
      return plot.problemProperty().get();
    }
    return problems.get(0)
        + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "");
  }

  private List<MenuItem> exportItems() {
    return List.of(
        Widgets.item("Export PNG…", () -> exports.png(kind, view.zoomedProperty().get())),
        Widgets.item("Export CSV…", () -> exports.csv(kind)),
        Widgets.item(
            "Copy Picture",
            () -> exports.copy(kind, view.zoomedProperty().get(), PlotCard::toClipboard)));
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
