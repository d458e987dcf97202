package keyrate.ui.compare;

import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import keyrate.rate.BadInputException;
import keyrate.ui.document.Document;

/** The state of one text field of the sweep. Bad text marks the field, and changes nothing else. */
public final class SweepField implements Document.Draft {
  public final StringProperty text = new SimpleStringProperty("");
  public final StringProperty error = new SimpleStringProperty("");

  /** The text of the present sweep, which is empty if that has no use for this field. */
  private final ObservableValue<String> shown;

  private final Document document;
  private final Consumer<String> apply;

  SweepField(Document document, ObservableValue<String> shown, Consumer<String> apply) {
    this.document = document;
    this.shown = shown;
    this.apply = apply;
    text.subscribe((before, now) -> document.setDrafting(this, !now.equals(shown.getValue())));
    shown.subscribe(any -> revert());
  }

  ObservableValue<Boolean> isUsed() {
    return shown.map(now -> !now.isEmpty());
  }

  @Override
  public void commit() {
    try {
      if (!text.get().equals(shown.getValue())) {
        apply.accept(text.get().strip());
      }
      revert();
    } catch (BadInputException e) {
      error.set("That cannot be used: " + e.getMessage() + ".");
    }
  }

  @Override
  public void revert() {
    text.set(shown.getValue());
    error.set("");
    document.setDrafting(this, false);
  }
}
