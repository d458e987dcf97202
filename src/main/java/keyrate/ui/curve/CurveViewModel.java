package keyrate.ui.curve;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import keyrate.curve.CurveError;
import keyrate.curve.ExampleCurve;
import keyrate.curve.OwnCurve;
import keyrate.entropy.Protocol;
import keyrate.io.AtomicFile;
import keyrate.qubit.CurveFile;
import keyrate.qubit.FixedCost;
import keyrate.qubit.OwnProtocol;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.support.Choice;
import keyrate.text.Prose;
import keyrate.text.Values;
import keyrate.ui.document.Document;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.files.FileNames;
import keyrate.ui.files.Prompts;
import keyrate.ui.notice.Notices;
import keyrate.ui.task.FileQueue;
import keyrate.ui.widgets.TwoWay;
import org.jspecify.annotations.Nullable;

/**
 * The choice of a protocol, and the text of the user's own curve. Text with an error changes
 * nothing, so the last good curve stays.
 */
public final class CurveViewModel implements Document.Draft {
  /**
   * What is wrong with the text.
   *
   * @param index where in the text, or −1 if it is no one place
   */
  public record Fault(String message, int index) {}

  public final StringProperty text = new SimpleStringProperty("");
  public final ObjectProperty<@Nullable Fault> fault = new SimpleObjectProperty<>();

  /** Whether the editor is wanted. It shows only while there is a curve. */
  public final BooleanProperty open = new SimpleBooleanProperty(true);

  public final TwoWay<Choice> protocol;

  private final ParameterEditor editor;
  private final Document document;
  private final FileQueue queue;
  private final Prompts prompts;
  private final Notices notices;
  private final ObservableValue<@Nullable OwnCurve> curve;

  /**
   * The text of the curve in use, or else of the last one, which choosing "Your own" brings back.
   */
  private String good = "";

  /**
   * A curve, and the text with an error that stood in the editor when it was left. That comes back
   * with the curve.
   */
  private List<String> unfinished = List.of("", "");

  public CurveViewModel(ParameterEditor editor, FileQueue queue, Prompts prompts, Notices notices) {
    this.editor = editor;
    this.document = editor.document();
    this.queue = queue;
    this.prompts = prompts;
    this.notices = notices;
    this.curve = editor.of(now -> now.find(Parameter.CURVE).orElse(null));
    this.protocol =
        new TwoWay<>(
            editor.of(
                now ->
                    now.<Protocol>find(Parameter.PROTOCOL)
                        .<Choice>map(one -> one)
                        .orElse(OwnProtocol.OWN)),
            this::choose);
    text.subscribe((before, now) -> document.setDrafting(this, !now.equals(good)));
    curve.subscribe(
        (before, now) -> {
          if (now == null) {
            revert();
          }
          good = now == null ? good : now.toString();
          fault.set(null);
          revert();
          if (before == null && now != null && unfinished.get(0).equals(good)) {
            text.set(unfinished.get(1));
            commit();
          }
        });
    good = Objects.toString(curve.getValue(), "");
    text.set(good);
  }

  public List<Choice> protocols() {
    return List.of(Protocol.BB84, Protocol.SIX_STATE, OwnProtocol.OWN);
  }

  /**
   * A first curve is that of the protocol in use, so that the student starts from what they know.
   */
  private void choose(Choice choice) {
    if (choice instanceof Protocol builtIn) {
      editor.set(Parameter.PROTOCOL, builtIn);
      return;
    }
    String start =
        (editor.values().get(Parameter.PROTOCOL) == Protocol.BB84
                ? ExampleCurve.BB84
                : ExampleCurve.SIX_STATE)
            .text();
    String last = good.isEmpty() ? start : good;
    load(unfinished.get(0).equals(last) ? unfinished.get(1) : last, last);
  }

  /**
   * Shows some text in the editor. If it has an error while there is no curve yet, another curve
   * stands in.
   */
  private void load(String wanted, String fallback) {
    open.set(true);
    for (String candidate : List.of(wanted, fallback, ExampleCurve.BB84.text())) {
      if (apply(candidate).isEmpty() || editor.values().has(Parameter.CURVE)) {
        break;
      }
    }
    text.set(wanted.replaceAll("\r\n?", "\n"));
    commit();
  }

  public void load(ExampleCurve example) {
    load(example.text(), example.text());
  }

  public ObservableValue<Boolean> inUse() {
    return curve.map(any -> true).orElse(false);
  }

  /** What is not used or looks like a slip. */
  ObservableValue<String> remarks() {
    return curve.map(now -> String.join(" ", now.caveats())).orElse("");
  }

  @Override
  public void commit() {
    Optional<Fault> found = text.get().equals(good) ? Optional.empty() : apply(text.get());
    fault.set(found.orElse(null));
    document.setDrafting(this, !text.get().equals(good));
  }

  private Optional<Fault> apply(String typed) {
    try {
      OwnCurve read = new OwnCurve(typed);
      Parameters next = FixedCost.change(editor.values(), all -> all.with(Parameter.CURVE, read));
      next.find(Parameter.DELTA_ALPHA).ifPresent(read::requireDefined);
      if (!read.allowsThreshold(next.get(Parameter.QBER))) {
        String why =
            "The threshold T = %s lies outside the range of Q, which is %s. Add a line such as"
                + " threshold = %s.";
        return Optional.of(
            new Fault(
                why.formatted(
                    Values.print(next.get(Parameter.QBER)),
                    read.rangeInWords(),
                    Prose.number(0.85 * read.from() + 0.15 * read.to())),
                -1));
      }
      editor.change(next);
      return Optional.empty();
    } catch (CurveError e) {
      int start =
          typed.lines().limit(Math.max(0, e.line() - 1)).mapToInt(line -> line.length() + 1).sum();
      String message = Prose.sentence(String.valueOf(e.getMessage()));
      return Optional.of(
          new Fault(
              message.endsWith("?") ? message : message + ".",
              e.line() == 0 ? -1 : start + e.column() - 1));
    } catch (BadInputException e) {
      return Optional.of(new Fault(Notices.describe(e), -1));
    }
  }

  @Override
  public void revert() {
    if (fault.get() != null && !text.get().equals(good)) {
      unfinished = List.of(good, text.get());
    }
    text.set(good);
    fault.set(null);
    document.setDrafting(this, false);
  }

  void openFile() {
    prompts.open("Open a Curve", List.of(CurveFile.EXTENSION, "txt")).ifPresent(this::open);
  }

  public void open(Path file) {
    notices.clear(Notices.Topic.READING);
    queue.submit(
        work -> CurveFile.text(FileNames.requireRegular(file)),
        read -> {
          // Leave the lesson first, or the curve would be lost when it ends.
          document.leaveCopy();
          load(read, ExampleCurve.BB84.text());
        },
        e -> notices.fail(Notices.Topic.READING, e));
  }

  void saveFile() {
    notices.clear(Notices.Topic.WRITING);
    String typed = text.get();
    prompts
        .saveAs("Save the Curve", "mine", CurveFile.EXTENSION)
        .ifPresent(
            file ->
                queue.submit(
                    work -> {
                      AtomicFile.write(file, typed);
                      return file;
                    },
                    saved -> notices.tell("Saved " + saved.getFileName() + "."),
                    e -> notices.fail(Notices.Topic.WRITING, e)));
  }
}
