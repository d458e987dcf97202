package keyrate.ui;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import keyrate.curve.ExampleCurve;
import keyrate.figure.Figure;
import keyrate.scenario.Subjects;
import keyrate.ui.files.SystemPrompts;
import keyrate.ui.plot.PlotView;
import keyrate.ui.run.RunView;
import keyrate.ui.shell.ExplorerWindow;
import keyrate.ui.shell.ViewModels;

/**
 * Measures the real window. The argument is {@code frames} or {@code memory}. The property {@code
 * sliders} picks some, as in {@code link:.*}.
 */
final class WindowBenchmark {
  private static final List<String> SLIDERS =
      List.of("n", "gamma", "delta_alpha", "tangents", "qber");

  /** Stands for the Overview tab with the typed curve for four levels. */
  private static final String OWN_CURVE = "curve";

  /** The sliders that are timed on the other tabs, until the headline or the run follows. */
  private static final List<Map.Entry<String, String>> ELSEWHERE =
      List.of(
          Map.entry("run", "intercept"),
          Map.entry("run", "honest_qber"),
          Map.entry("run", "n"),
          Map.entry("tangents", "tangents"),
          Map.entry("tangents", "n"),
          Map.entry("landscape", "gamma"),
          Map.entry("landscape", "n"),
          Map.entry("link", "distance"),
          Map.entry("link", "pulses"),
          Map.entry("compare", "qber"),
          Map.entry("compare", "tangents"),
          Map.entry(OWN_CURVE, "n"),
          Map.entry(OWN_CURVE, "tangents"),
          Map.entry(OWN_CURVE, "qber"));

  private static final int MOVES = 150;

  private final Stage stage = new Stage();
  private final ViewModels models;
  private final List<PlotView> cards = new ArrayList<>();

  private WindowBenchmark(Path settings) {
    models = ExplorerWindow.fill(stage, settings, Optional.empty(), new SystemPrompts(stage));
  }

  public static void main(String[] args) throws InterruptedException {
    Frames.startToolkit();
    WindowBenchmark window =
        Frames.onFx(
            () ->
                new WindowBenchmark(
                    Path.of("target", "bench-settings", Long.toString(System.nanoTime()))));
    Frames.await(window.stage.getScene(), window::open, window::isReady);
    if (args[0].equals("frames")) {
      window.frames();
    } else {
      window.memory();
    }
    System.exit(0);
  }

  private void open() {
    stage.show();
    select("overview");
  }

  private void select(String tab) {
    models.tabs.select(tab);
    cards.clear();
    ((TabPane) stage.getScene().lookup("#tabs"))
        .getSelectionModel().getSelectedItem().getContent().lookupAll(".plot-card").stream()
            .filter(Node::isVisible)
            .forEach(card -> cards.add((PlotView) card));
  }

  private boolean hasHeadline() {
    return models.tabs.editor().getValue().headline().hasCaughtUp();
  }

  private boolean isReady() {
    return !cards.isEmpty()
        && hasHeadline()
        && cards.stream().allMatch(card -> card.model().figure().hasCaughtUp());
  }

  private void move(String name, double fraction) {
    Frames.await(stage.getScene(), () -> slide(slider(name), fraction), this::isReady);
  }

  private Slider slider(String name) {
    return (Slider) stage.getScene().lookup("#" + name + "-slider");
  }

  private static void slide(Slider slider, double fraction) {
    slider.setValue(slider.getMin() + fraction * (slider.getMax() - slider.getMin()));
  }

  /** Drags each slider end to end, then has stock ChartFX redraw the very figures that gave. */
  private void frames() {
    StockWindow stock =
        Frames.onFx(
            () -> new StockWindow(2 * cards.get(0).getWidth(), 2 * cards.get(0).getHeight()));
    Frames.await(stock.stage().getScene(), stock.stage()::show, () -> true);
    // The first pass warms both up. The second uses other values, so nothing comes from a cache.
    for (int pass = 0; pass < 2; pass++) {
      for (String name : SLIDERS) {
        drag(stock, "overview", name, pass);
      }
      for (Map.Entry<String, String> other : ELSEWHERE) {
        drag(stock, other.getKey(), other.getValue(), pass);
      }
    }
  }

  private void drag(StockWindow stock, String tab, String name, int pass) {
    if (!(tab + ":" + name).matches(System.getProperty("sliders", ".*"))) {
      return;
    }
    Frames.await(
        stage.getScene(),
        () -> {
          models.document.edit(Subjects.START);
          if (tab.equals(OWN_CURVE)) {
            models.curve.load(ExampleCurve.QUDIT);
          }
          select(tab.equals(OWN_CURVE) ? "overview" : tab);
        },
        this::isReady);
    List<List<Figure>> shown = new ArrayList<>(List.of(figures()));
    Platform.runLater(() -> models.document.setDragging(true));
    BooleanSupplier ready =
        switch (tab) {
          case "overview", "compare", OWN_CURVE -> this::isReady;
          case "run" -> Frames.onFx(() -> (RunView) stage.getScene().lookup(".run"))::hasCaughtUp;
          default -> this::hasHeadline;
        };
    Slider slider = Frames.onFx(() -> slider(name));
    double[] ours = new double[MOVES];
    for (int i = 0; i < MOVES; i++) {
      double fraction = (i + 0.25 + 0.5 * pass) / MOVES;
      ours[i] = Frames.work(stage.getScene(), () -> slide(slider, fraction), ready);
      shown.add(figures());
    }
    Frames.await(stage.getScene(), () -> models.document.setDragging(false), this::isReady);
    Frames.await(stock.stage().getScene(), () -> stock.show(shown.get(0), true), () -> true);
    double[] theirs =
        shown.stream()
            .skip(1)
            .mapToDouble(
                figures ->
                    Frames.work(
                        stock.stage().getScene(), () -> stock.show(figures, false), () -> true))
            .toArray();
    if (pass == 1) {
      System.out.println(tab + ":" + name + " " + summary(ours) + " " + summary(theirs));
    }
  }

  private List<Figure> figures() {
    return Frames.onFx(
        () -> cards.stream().map(card -> card.model().figure().value().orElseThrow()).toList());
  }

  /** Returns the median and the 95th percentile. */
  private static String summary(double[] times) {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    return sorted[times.length / 2] + " " + sorted[(int) Math.ceil(0.95 * times.length) - 1];
  }

  /** Prints the live heap after 1,000 and 10,000 moves, and the redraws in five idle seconds. */
  private void memory() throws InterruptedException {
    Random random = new Random(1);
    for (int i = 1; i <= 10_000; i++) {
      move(SLIDERS.get(random.nextInt(SLIDERS.size())), random.nextDouble());
      if (i == 1000 || i == 10_000) {
        System.gc();
        System.out.println(
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
      }
    }
    Supplier<Long> redraws = () -> cards.stream().mapToLong(card -> card.view().redraws()).sum();
    long before = Frames.onFx(redraws);
    Thread.sleep(5000);
    System.out.println(Frames.onFx(redraws) - before);
  }
}
