package keyrate.ui;

import io.fair_acc.chartfx.XYChart;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import keyrate.chart.FxRuntime;
import keyrate.io.Preferences;
import keyrate.rate.RateResult;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.ui.shell.ExplorerWindow;
import keyrate.ui.shell.ViewModels;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on a headless screen, with its real pool. Tests wait for conditions. */
@Tag("slow")
abstract class WindowFixture {
  final FxRobot robot = new FxRobot();
  final Answers answers = new Answers();
  @TempDir Path folder;
  @TempDir Path settings;

  ViewModels models;
  Stage stage;

  @BeforeAll
  static void startToolkit() throws TimeoutException {
    FxRuntime.silenceStartupWarning();
    FxToolkit.registerPrimaryStage();
  }

  @BeforeEach
  void openAsAReturningUser() {
    new Preferences(1280, 720, false, false, true, List.of())
        .write(settings.resolve("preferences.json"), notice -> {});
    openWindow();
  }

  void openWindow() {
    robot.interact(
        () -> {
          stage = new Stage();
          models = ExplorerWindow.fill(stage, settings, Optional.empty(), answers);
          stage.setX(0);
          stage.setY(0);
          stage.show();
        });
    robot.targetWindow(stage);
    settle();
  }

  @AfterEach
  void closeWindow() throws Throwable {
    robot.release(new KeyCode[0]).release(new MouseButton[0]);
    robot.interact(
        () -> {
          models.tasks.cancelAll();
          List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
    WaitForAsyncUtils.checkException();
  }

  static <T> T onFx(Callable<T> read) {
    return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(read));
  }

  static void until(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onFx(condition));
    } catch (TimeoutException e) {
      throw new AssertionError("the window never reached the expected state", e);
    }
  }

  /** Waits until all work is done and has been laid out and drawn. */
  void settle() {
    Callable<Boolean> quiet =
        () -> !models.tasks.busyProperty().get() && !stage.getScene().getRoot().isNeedsLayout();
    // A layout may queue a change that moves the controls again, so look once more behind it.
    do {
      until(quiet);
    } while (!onFx(quiet));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // As in TestFX's own query().
  <T extends Node> T find(String selector) {
    return onFx(() -> robot.from(stage.getScene().getRoot()).lookup(selector).query());
  }

  String text(String selector) {
    Labeled label = find(selector);
    return onFx(label::getText);
  }

  /** Returns the ChartFX chart of a figure on the open tab. */
  XYChart chart(FigureKind<?> kind) {
    TabPane tabs = find("#tabs");
    return onFx(
        () ->
            (XYChart)
                tabs.getSelectionModel()
                    .getSelectedItem()
                    .getContent()
                    .lookup("#plot-" + kind)
                    .lookup(".chart"));
  }

  /** Returns the numbers that ChartFX holds for one series. */
  List<Point2D> plotted(FigureKind<?> kind, String series) {
    XYChart chart = chart(kind);
    return onFx(() -> read(chart, series));
  }

  static List<Point2D> read(XYChart chart, String series) {
    return chart.getDatasets().stream()
        .filter(data -> data.getName().equals(series))
        .flatMap(
            data ->
                IntStream.range(0, data.getDataCount())
                    .mapToObj(i -> new Point2D(data.get(0, i), data.get(1, i))))
        .toList();
  }

  /** Returns where a point of a plot is on the screen. */
  Point2D onScreen(FigureKind<?> kind, double x, double y) {
    XYChart chart = chart(kind);
    return onFx(
        () ->
            chart
                .getCanvas()
                .localToScreen(
                    chart.getXAxis().getDisplayPosition(x),
                    chart.getYAxis().getDisplayPosition(y)));
  }

  void type(String field, String text) {
    TextField input = find(field);
    robot
        .interact(
            () -> {
              input.requestFocus();
              input.setText(text);
            })
        .type(KeyCode.ENTER);
    settle();
  }

  void openTab(String tab) {
    robot.interact(() -> models.tabs.select(tab));
    settle();
  }

  String typed(String selector) {
    TextField field = find(selector);
    return onFx(field::getText);
  }

  String notices() {
    return onFx(
        () ->
            stage.getScene().getRoot().lookupAll(".notice-text").stream()
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n")));
  }

  void quit() {
    robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    until(() -> !stage.isShowing());
  }

  RateResult expected() {
    return Search.best(onFx(models.document::parameters).forRate(), Work.onAllCores()).result();
  }

  boolean isShown(String selector) {
    Node node = find(selector);
    return onFx(
        () -> Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
  }
}
