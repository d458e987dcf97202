package keyrate.ui.controls;

import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import keyrate.ui.task.LiveResult;
import keyrate.ui.widgets.TwoWay;

/** The tick that leaves settings open. Taking it away holds them at their best values. */
public final class KeepOptimal {
  private KeepOptimal() {}

  /**
   * Returns the tick. What it holds is the best for the current settings, so it may have to wait.
   */
  public static <T> Property<Boolean> tick(
      ObservableValue<Boolean> open, LiveResult<T> best, Runnable letGo, Consumer<T> hold) {
    TwoWay<Boolean> tick =
        new TwoWay<>(
            open,
            keep -> {
              if (keep) {
                letGo.run();
              }
            });
    tick.addListener(
        (property, before, ticked) -> {
          if (!ticked && open.getValue()) {
            best.whenCurrent(
                found -> {
                  if (!tick.get()) {
                    hold.accept(found);
                  }
                },
                tick::restore);
          }
        });
    return tick;
  }
}
