package keyrate.ui.notice;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The messages that the window shows. News fades, and any other message stays while it is true. */
public final class Notices {
  /** How a message looks, and whether it fades. */
  public enum Kind {
    NEWS,
    LASTING,
    FAILURE
  }

  /** A kind of action. Starting it again clears the messages from the last time. */
  public enum Topic {
    /** Opening or importing a file. */
    READING,
    /** Saving, exporting or copying. */
    WRITING,
    /** The window's own saving, in the settings folder. */
    REMEMBERING,
    /** Putting unsaved work aside. */
    KEEPING
  }

  /** A button on a message. */
  public record Offer(String label, Runnable action) {}

  /**
   * One message.
   *
   * @param holds whether its cause is still there
   */
  public record Notice(String text, Kind kind, Optional<Offer> offer, BooleanSupplier holds) {}

  private static final int MOST_DORMANT = 16;

  private final ObservableList<Notice> shown = FXCollections.observableArrayList();
  private final ObservableList<Notice> view = FXCollections.unmodifiableObservableList(shown);

  /**
   * Recent messages whose cause is gone. Undo, or the end of a lesson, may bring the cause back.
   */
  private final Deque<Notice> dormant = new ArrayDeque<>();

  private final Map<Topic, Set<Notice>> byTopic = new EnumMap<>(Topic.class);

  public static String describe(Throwable e) {
    String text =
        e instanceof OutOfMemoryError
            ? "there is not enough memory for that"
            : Objects.requireNonNullElse(e.getMessage(), e.toString());
    return text.startsWith("cannot") || text.startsWith("there")
        ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + "."
        : text;
  }

  /** The messages, the newest last. */
  public ObservableList<Notice> shown() {
    return view;
  }

  public void tell(String text) {
    show(new Notice(text, Kind.NEWS, Optional.empty(), () -> true));
  }

  /**
   * Clears the messages on a topic. It is called when an action starts, and not when it succeeds,
   * or one action's success could remove another's failure before it was seen.
   */
  public void clear(Topic topic) {
    shown.removeAll(byTopic.getOrDefault(topic, Set.of()));
    byTopic.remove(topic);
  }

  public void warn(Topic topic, String text) {
    show(topic, new Notice(text, Kind.FAILURE, Optional.empty(), () -> true));
  }

  public void fail(Topic topic, Throwable e) {
    if (e instanceof CancellationException) {
      tell("Cancelled.");
    } else {
      warn(topic, describe(e));
    }
  }

  /** Makes an offer, in place of the last one on its topic. */
  public void offer(Topic topic, String text, String label, Runnable action) {
    clear(topic);
    show(topic, new Notice(text, Kind.LASTING, Optional.of(new Offer(label, action)), () -> true));
  }

  /** Tells of a success. If there are remarks on it, they stay until the topic comes up again. */
  public void report(Topic topic, String success, Collection<String> remarks) {
    show(topic, reported(success, remarks, () -> true));
  }

  /** Tells of a success. If there are remarks on it, they stay while they hold. */
  public void report(String success, Collection<String> remarks, BooleanSupplier holds) {
    show(reported(success, remarks, holds));
  }

  private static Notice reported(
      String success, Collection<String> remarks, BooleanSupplier holds) {
    return new Notice(
        remarks.stream()
            .map(remark -> remark.endsWith(".") ? remark : remark + ".")
            .collect(Collectors.joining(" ", success + " ", ""))
            .strip(),
        remarks.isEmpty() ? Kind.NEWS : Kind.LASTING,
        Optional.empty(),
        holds);
  }

  /** Takes away the messages whose cause is gone, and brings back those whose cause is back. */
  public void review() {
    for (Notice notice : List.copyOf(shown)) {
      if (!notice.holds().getAsBoolean() && shown.remove(notice) && notice.kind() != Kind.NEWS) {
        dormant.addFirst(notice);
      }
    }
    for (Notice notice : List.copyOf(dormant)) {
      if (notice.holds().getAsBoolean() && dormant.remove(notice)) {
        show(notice);
      }
    }
    while (dormant.size() > MOST_DORMANT) {
      dormant.removeLast();
    }
  }

  public void dismiss(Notice notice) {
    shown.remove(notice);
  }

  public void accept(Notice notice) {
    dismiss(notice);
    notice.offer().ifPresent(offer -> offer.action().run());
  }

  private void show(Topic topic, Notice notice) {
    byTopic.computeIfAbsent(topic, any -> new HashSet<>()).add(notice);
    show(notice);
  }

  private void show(Notice notice) {
    shown.removeIf(old -> old.kind() == Kind.NEWS || old.text().equals(notice.text()));
    dormant.removeIf(old -> old.text().equals(notice.text()));
    shown.add(notice);
  }
}
