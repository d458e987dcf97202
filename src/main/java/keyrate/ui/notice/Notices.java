package keyrate.ui.notice;

import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The one message that the window shows at a time. */
public final class Notices {
  /** An error stays until it is dismissed; news fades. */
  public record Notice(String text, boolean error) {}

  private final ObjectProperty<@Nullable Notice> shown = new SimpleObjectProperty<>();

  public static String describe(Throwable e) {
    String text =
        e instanceof OutOfMemoryError
            ? "there is not enough memory for that"
            : Objects.requireNonNullElse(e.getMessage(), e.toString());
    return text.startsWith("cannot") || text.startsWith("there")
        ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + "."
        : text;
  }

  public ObjectProperty<@Nullable Notice> shownProperty() {
    return shown;
  }

  public void tell(String text) {
    show(new Notice(text, false));
  }

  public void warn(String text) {
    show(new Notice(text, true));
  }

  /** Tells of a success. If there are remarks on it, the message stays until it is dismissed. */
  public void report(String success, Collection<String> remarks) {
    show(new Notice((success + " " + String.join(" ", remarks)).strip(), !remarks.isEmpty()));
  }

  public void fail(Throwable e) {
    if (e instanceof CancellationException) {
      tell("Cancelled.");
    } else {
      warn(describe(e));
    }
  }

  private void show(Notice notice) {
    shown.set(null);
    shown.set(notice);
  }
}
