package keyrate.ui.plot;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import keyrate.chart.FigureView;
import keyrate.ui.help.PlotHelp;
import keyrate.ui.widgets.Appearance;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** One live plot, with its buttons, its menu, and any message about it. */
public final class PlotView extends HBox {
  private static final String WHOLE_ICON = "M0 5 H14 M3 2 L0 5 L3 8 M11 2 L14 5 L11 8";
  private static final String RESET_ICON = "M1 6 L6.5 1 L12 6 M2.5 5 V11.5 H10.5 V5";
  private static final String EXPORT_ICON = "M6 0 V8 M3 5 L6 8 L9 5 M0.5 8.5 V11.5 H11.5 V8.5";

  private static final String ENLARGE_ICON = "M0 4 V0 H4 M7 0 H11 V4 M11 7 V11 H7 M4 11 H0 V7";
  private static final String SHRINK_ICON =
      "M0 0 H4.5 V4.5 H0 Z M7 0 H11.5 V4.5 H7 Z M0 7 H4.5 V11.5 H0 Z M7 7 H11.5 V11.5 H7 Z";
  private static final String NEXT_ICON = "M1 0 L6.5 5.5 L1 11";

  private final PlotViewModel model;
  private final FigureView view;
  private final StackPane plot = new StackPane();

  /** Takes the help away, and undoes what it changed. It is null while no help shows. */
  private @Nullable Runnable closeHelp;

  private final HBox tools = Widgets.styled(new HBox(), "tools");

  PlotView(PlotViewModel model, PageViewModel page, Appearance appearance, boolean canGrow) {
    this.model = model;
    this.view = new FigureView(appearance.theme());
    setId("card-" + model.kind);
    view.setId("plot-" + model.kind);
    getStyleClass().add("plot-card");
    setMinSize(0, 0);

    fillTools(page, canGrow);
    StackPane.setAlignment(tools, Pos.TOP_RIGHT);
    tools.widthProperty().subscribe(width -> view.setTitleInset(width.doubleValue()));
    view.setOnContextMenuRequested(
        event ->
            new ContextMenu(menuItems().toArray(MenuItem[]::new))
                .show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    Label problem = Widgets.note("problem-" + model.kind, "plot-problem", model.problem());
    problem.setMouseTransparent(true);
    StackPane.setAlignment(problem, Pos.TOP_CENTER);
    StackPane.setMargin(problem, new Insets(34, 20, 0, 60));
    VBox body = new VBox(view);
    VBox.setVgrow(view, Priority.ALWAYS);
    // In a lesson, the offer would lead away from its step.
    ObservableValue<Boolean> warns =
        Bindings.createBooleanBinding(
            () -> page.spotlight.getValue() == null && !model.warning().getValue().isEmpty(),
            page.spotlight,
            model.warning());
    Widgets.addWhile(body, warns, this::warning);
    plot.getChildren().addAll(body, tools, problem);
    plot.setMinSize(0, 0);
    setHgrow(plot, Priority.ALWAYS);
    getChildren().add(plot);
    page.enlarged()
        .subscribe(
            (before, now) -> {
              if (model.equals(before)) {
                hideHelp();
              }
            });
    ObservableValue<Boolean> covered =
        page.spotlight
            .map(now -> now.covered() && now.plot().equals(Optional.of(model.kind)))
            .orElse(false);
    ObservableValue<Boolean> drawn =
        Bindings.createBooleanBinding(
            () -> !covered.getValue() && model.shown.get() != null, covered, model.shown);
    body.visibleProperty().bind(drawn);
    tools.visibleProperty().bind(covered.map(now -> !now));
    StringProperty cover =
        new SimpleStringProperty("The plot appears when you have made your prediction.");
    Widgets.addWhile(plot, covered, () -> Widgets.note("covered", "muted", cover));

    view.zoomedProperty().bindBidirectional(model.zoomedProperty());
    view.hiddenProperty().bindBidirectional(model.hidden);
    view.litTermProperty().bindBidirectional(model.litTerm);
    model.shown.subscribe(figure -> Optional.ofNullable(figure).ifPresent(view::show));
    view.setOnReword(this::reword);
    model.still.subscribe(view::hold);
    model.resets().subscribe(view::resetView);
    InvalidationListener restyle =
        changed ->
            view.restyle(appearance.theme(), appearance.zoom(plot.getWidth(), plot.getHeight()));
    Stream.of(
            appearance.darkProperty(),
            appearance.presentingProperty(),
            plot.widthProperty(),
            plot.heightProperty())
        .forEach(source -> source.addListener(restyle));
  }

  private Node warning() {
    Hyperlink offer = new Hyperlink("Use 100");
    offer.setId("enough-tangents-" + model.kind);
    offer.setAccessibleText("Use 100 tangents");
    offer.setMinWidth(USE_PREF_SIZE);
    offer.setOnAction(event -> model.useEnoughTangents());
    Label text = Widgets.note("warning-" + model.kind, "plain", model.warning());
    // The row keeps its room while a new figure is on its way, or the plot would jump in each drag.
    text.opacityProperty().bind(model.warningHolds().map(holds -> holds ? 1 : 0));
    offer.opacityProperty().bind(text.opacityProperty());
    return Widgets.styled(new HBox(text, offer), "plot-warning");
  }

  private List<MenuItem> menuItems() {
    return PlotMenu.items(
        model, getScene().getWindow(), place -> reword(place, new Point2D(getWidth() / 2, 0)));
  }

  private void reword(String place, Point2D where) {
    WordsField.open(this, view, model, place, where);
  }

  private void fillTools(PageViewModel page, boolean canGrow) {
    Button help =
        Widgets.help(
            model.kind.toString(),
            any -> Objects.requireNonNullElse(closeHelp, () -> showHelp(page, canGrow)).run());
    MenuButton menu =
        Widgets.iconic(new MenuButton(), "Export, axis limits and series", EXPORT_ICON);
    menu.setId("export-" + model.kind);
    menu.getStyleClass().add(Tweaks.NO_ARROW);
    menu.setOnShowing(event -> menu.getItems().setAll(menuItems()));

    tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    ObservableValue<Boolean> enlarged = page.enlarged().map(any -> true).orElse(false);
    ObservableValue<Boolean> zoomed = model.zoomedProperty().isNotNull();
    addTool(zoomed, "reset", "Reset the view", RESET_ICON, view::resetView);
    addTool(model.hasWiderView(), "whole", "Show the whole domain", WHOLE_ICON, model::toggleWhole);
    addTool(enlarged, "next", "Next plot", NEXT_ICON, page::enlargeNext);
    addTool(enlarged, "shrink", "Back to all plots", SHRINK_ICON, page::shrink);
    Runnable enlarge = () -> page.enlarge(model);
    addTool(
        enlarged.map(now -> canGrow && !now),
        "enlarge",
        "Fill the tab with this plot",
        ENLARGE_ICON,
        enlarge);
    tools.getChildren().addAll(help, menu);
  }

  /** The plot fills the tab, with its help beside it, so that both can be seen at once. */
  private void showHelp(PageViewModel page, boolean canGrow) {
    boolean grows = canGrow && !model.equals(page.enlarged().getValue());
    if (grows) {
      page.enlarge(model);
    }
    Runnable close =
        () -> {
          hideHelp();
          if (grows) {
            page.shrink();
          }
        };
    closeHelp = close;
    getChildren()
        .add(PlotHelp.column(model.kind, Optional.ofNullable(model.shown.getValue()), close));
  }

  private void hideHelp() {
    closeHelp = null;
    getChildren().retainAll(plot);
  }

  private void addTool(
      ObservableValue<Boolean> shows, String id, String name, String icon, Runnable action) {
    Widgets.addWhile(
        tools,
        shows,
        () -> Widgets.iconic(Widgets.button(id + "-" + model.kind, "", action), name, icon));
  }

  public PlotViewModel model() {
    return model;
  }

  public void lights(PlotView bars) {
    model.lights(bars.model);
  }

  public FigureView view() {
    return view;
  }

  /** Runs an action when one of some keys is pressed on the plot with no modifier. */
  public void onKey(Runnable action, KeyCode... keys) {
    view.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          boolean plain = !event.isShiftDown() && !event.isShortcutDown() && !event.isAltDown();
          if (plain && List.of(keys).contains(event.getCode())) {
            action.run();
            event.consume();
          }
        });
  }
}
