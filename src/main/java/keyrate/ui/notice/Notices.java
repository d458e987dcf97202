package keyrate.ui.notice;

import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import keyrate.csv.UnclearColumns;

/**
 * The messages that the window shows. Only news fades or gives way; all else waits to be dismissed.
 */
public final class Notices {
  /** How long a message stays. */
  public enum Kind {
    NEWS,
    LASTING,
    FAILURE
  }

  /** A button on a message. */
  public record Offer(String label, Runnable action) {}

  /** One message. */
  public record Notice(String text, Kind kind, Optional<Offer> offer) {}

  private final ObservableList<Notice> shown = FXCollections.observableArrayList();
  private final ObservableList<Notice> view = FXCollections.unmodifiableObservableList(shown);

  public static String describe(Throwable e) {
    String text =
        e instanceof OutOfMemoryError
            ? "there is not enough memory for that"
            : Objects.requireNonNullElse(
                (e.getCause() instanceof UnclearColumns unclear ? unclear : e).getMessage(),
                e.toString());
    return text.startsWith("cannot") || text.startsWith("there")
        ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + "."
        : text;
  }

  /** The messages, the newest last. */
  public ObservableList<Notice> shown() {
    return view;
  }

  public void tell(String text) {
    show(new Notice(text, Kind.NEWS, Optional.empty()));
  }

  public void warn(String text) {
    show(new Notice(text, Kind.FAILURE, Optional.empty()));
  }

  public void offer(String text, String label, Runnable action) {
    show(new Notice(text, Kind.LASTING, Optional.of(new Offer(label, action))));
  }

  /** Tells of a success. If there are remarks on it, the message stays until it is dismissed. */
  public void report(String success, Collection<String> remarks) {
    show(
        new Notice(
            (success + " " + String.join(" ", remarks)).strip(),
            remarks.isEmpty() ? Kind.NEWS : Kind.LASTING,
            Optional.empty()));
  }

  public void fail(Throwable e) {
    if (e instanceof CancellationException) {
      tell("Cancelled.");
    } else {
      warn(describe(e));
    }
  }

  public void dismiss(Notice notice) {
    shown.remove(notice);
  }

  /** Takes away any message that starts with some text, since it is no longer true. */
  public void withdraw(String start) {
    shown.removeIf(notice -> notice.text().startsWith(start));
  }

  public void accept(Notice notice) {
    dismiss(notice);
    notice.offer().ifPresent(offer -> offer.action().run());
  }

  private void show(Notice notice) {
    shown.removeIf(old -> old.kind() == Kind.NEWS || old.text().equals(notice.text()));
    shown.add(notice);
  }
}
