package keyrate.ui.headline;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import keyrate.subject.Headline;
import keyrate.subject.ProofStatus;
import keyrate.subject.Summary;
import keyrate.ui.document.Editor;
import org.jspecify.annotations.Nullable;

/** The current rate and key, what they rest on, and what would give more. */
public final class HeadlineViewModel {
  private final ObservableValue<Editor<?>> editor;
  private final ObservableValue<Headline> shown;
  private final ObservableValue<@Nullable Headline> own;
  private final Supplier<List<String>> assumptions;

  /** Whether the run in view has aborted, and so has none of the key that the settings allow. */
  final ObservableValue<Boolean> aborted;

  /**
   * Follows the open subject, unless there is a headline of the user's {@code own} rounds, which
   * rests on some assumptions.
   */
  public HeadlineViewModel(
      ObservableValue<Editor<?>> editor,
      ObservableValue<Boolean> aborted,
      ObservableValue<@Nullable Headline> own,
      Supplier<List<String>> assumptions) {
    this.own = own;
    this.assumptions = assumptions;

    this.editor = editor;
    ObservableValue<Headline> usual = editor.flatMap(now -> now.headline().valueProperty());
    this.shown =
        Bindings.createObjectBinding(
            () -> own.getValue() == null ? usual.getValue() : own.getValue(), own, usual);
    this.aborted =
        Bindings.createBooleanBinding(
            () ->
                aborted.getValue()
                    && shown.getValue() != null
                    && shown
                        .getValue()
                        .status()
                        .filter(status -> status != ProofStatus.UNPROVED)
                        .isPresent(),
            aborted,
            shown);
  }

  ObservableValue<String> summary() {
    return shown.map(Headline::summary).orElse(" ");
  }

  ObservableValue<String> detail() {
    return unlessAborted(
        "A run that passes gets this key. The run below has aborted, and gets none.",
        shown.map(Headline::detail).orElse(" "));
  }

  ObservableValue<String> problem() {
    return editor.flatMap(now -> now.headline().problemProperty());
  }

  /** How far the result is proved, or null while there is no claim. */
  ObservableValue<@Nullable ProofStatus> status() {
    return shown.map(now -> now.status().orElse(null));
  }

  public List<String> whatIsCertified() {
    return own.getValue() != null
        ? assumptions.get()
        : editor.getValue().subject().whatIsCertified();
  }

  ObservableValue<String> badge() {
    return unlessAborted(
        "only if a run passes: this one aborted",
        shown.map(now -> now.status().isPresent() ? now.badge() : "").orElse(""));
  }

  private <T> ObservableValue<T> unlessAborted(T instead, ObservableValue<T> usual) {
    return aborted.flatMap(now -> now ? new SimpleObjectProperty<>(instead) : usual);
  }

  ObservableValue<Boolean> hasOffer() {
    return unlessAborted(
        false,
        shown
            .map(now -> now instanceof Summary<?> result && result.offer().isPresent())
            .orElse(false));
  }

  void acceptOffer() {
    accept(editor.getValue());
  }

  private static <V> void accept(Editor<V> editor) {
    if (editor.headline().currentProperty().get()) {
      editor.headline().value().flatMap(Summary::offer).ifPresent(editor::accept);
    }
  }
}
