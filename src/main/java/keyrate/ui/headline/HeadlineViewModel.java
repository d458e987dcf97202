package keyrate.ui.headline;

import java.util.List;
import javafx.beans.value.ObservableValue;
import keyrate.subject.ProofStatus;
import keyrate.subject.Summary;
import keyrate.ui.document.Editor;
import org.jspecify.annotations.Nullable;

/** The current rate and key, what they rest on, and what would give more. */
public final class HeadlineViewModel {
  private final ObservableValue<Editor<?>> editor;
  private final ObservableValue<Summary<?>> shown;

  public HeadlineViewModel(ObservableValue<Editor<?>> editor) {
    this.editor = editor;
    this.shown = editor.flatMap(now -> now.headline().valueProperty());
  }

  ObservableValue<String> summary() {
    return shown.map(Summary::summary).orElse(" ");
  }

  ObservableValue<String> detail() {
    return shown.map(Summary::detail).orElse(" ");
  }

  ObservableValue<String> problem() {
    return editor.flatMap(now -> now.headline().problemProperty());
  }

  /** How far the result is proved, or null while there is no claim. */
  ObservableValue<@Nullable ProofStatus> status() {
    return shown.map(now -> now.status().orElse(null));
  }

  List<String> whatIsCertified() {
    return editor.getValue().subject().whatIsCertified();
  }

  ObservableValue<String> badge() {
    return shown.map(now -> now.status().isPresent() ? now.badge() : "").orElse("");
  }

  ObservableValue<Boolean> hasOffer() {
    return shown.map(now -> now.offer().isPresent()).orElse(false);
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
