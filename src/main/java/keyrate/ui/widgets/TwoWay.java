package keyrate.ui.widgets;

import java.util.function.Consumer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * A property that a control binds to both ways. It follows a source, and reports the user's edits.
 */
public final class TwoWay<T> extends SimpleObjectProperty<T> {
  private final ObservableValue<T> source;

  public TwoWay(ObservableValue<T> source, Consumer<T> onChange) {
    super(source.getValue());
    this.source = source;
    source.subscribe((before, now) -> restore());
    addListener(
        (property, before, now) -> {
          if (now != null && !now.equals(source.getValue())) {
            onChange.accept(now);
          }
        });
  }

  /** Takes the source's value again, after a control has cleared its own. */
  public void restore() {
    set(source.getValue());
  }
}
