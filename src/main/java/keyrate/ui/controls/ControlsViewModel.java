package keyrate.ui.controls;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import keyrate.rate.Parameter;
import keyrate.subject.Summary;
import keyrate.support.Choice;
import keyrate.ui.document.Editor;
import keyrate.ui.widgets.TwoWay;

/** A side panel's inputs, and which of them have an effect. */
public final class ControlsViewModel<V> {
  private final Editor<V> editor;
  private final TwoWay<Boolean> keepOptimal;

  public ControlsViewModel(Editor<V> editor) {
    this.editor = editor;
    this.keepOptimal = new TwoWay<>(editor.of(editor::keepsOptimal), this::tick);
  }

  private void tick(boolean keep) {
    if (keep) {
      editor.change(editor.optimal());
    } else {
      editor.headline().whenCurrent(this::hold, keepOptimal::restore);
    }
  }

  /** Fixes the settings at their best values, unless the box was ticked again during the search. */
  private void hold(Summary<V> best) {
    if (!keepOptimal.get()) {
      editor.change(editor.held(best.used()));
    }
  }

  /** The "Keep optimal" box. Unticking it fixes the searched settings at their best values. */
  Property<Boolean> keepOptimalProperty() {
    return keepOptimal;
  }

  <T extends Number> FieldViewModel<T> field(Parameter<T> parameter) {
    return new FieldViewModel<>(editor, parameter);
  }

  <T extends Choice> TwoWay<T> choice(Parameter<T> parameter) {
    return new TwoWay<>(
        editor.of(now -> editor.subject().schema().find(now, parameter).orElse(null)),
        chosen -> editor.set(parameter, chosen));
  }

  ObservableValue<SliderScale> scale(Parameter<?> parameter, double step) {
    return editor.of(now -> SliderScale.of(editor.subject().schema().span(parameter, now), step));
  }

  <T extends Choice> ObservableValue<List<T>> choices(Parameter<T> parameter) {
    return editor.of(
        now ->
            Stream.of(parameter.type().getEnumConstants())
                .filter(one -> editor.allows(now, one))
                .toList());
  }

  /** Whether any of some parameters differs from its default. */
  ObservableValue<Boolean> changed(List<Parameter<?>> parameters) {
    return editor.of(now -> parameters.stream().anyMatch(one -> !editor.isDefault(now, one)));
  }

  ObservableValue<Boolean> idle(Parameter<?> parameter) {
    return editor
        .document()
        .isLocked(parameter)
        .flatMap(locked -> editor.of(now -> locked || editor.isIdle(now, parameter)));
  }

  ObservableValue<Boolean> hasLocks() {
    return editor.document().hasLocks();
  }
}
