package keyrate.ui;

import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.stage.Window;
import keyrate.Main;
import keyrate.ui.plot.PlotView;

/** Starts the program as a user does, and prints the time of its first full frame. */
final class StartBenchmark {
  private StartBenchmark() {}

  public static void main(String[] args) {
    Window.getWindows()
        .addListener(
            (ListChangeListener<Window>)
                change -> {
                  Scene scene = change.getList().get(0).getScene();
                  new Thread(() -> await(scene)).start();
                });
    Main.main(args);
  }

  private static void await(Scene scene) {
    Frames.await(scene, () -> {}, () -> isFull(scene));
    Frames.printTimeAndExit();
  }

  private static boolean isFull(Scene scene) {
    long plots =
        scene.getRoot().lookupAll(".plot-card").stream()
            .filter(card -> ((PlotView) card).model().figure().hasCaughtUp())
            .count();
    return plots == 4 && ((Label) scene.lookup("#headline")).getText().contains("key bits");
  }
}
