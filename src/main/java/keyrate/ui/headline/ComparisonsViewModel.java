package keyrate.ui.headline;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import keyrate.subject.FigureRules;
import keyrate.subject.Pin;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.text.Schema;
import keyrate.ui.document.Document;

/** The pins and overlays that the current curves are compared with. Each subject has its own. */
public record ComparisonsViewModel(Document document, ObservableValue<Subject<?>> shown) {
  private Schema<?> schema() {
    return shown.getValue().schema();
  }

  private <T> ObservableValue<T> of(BiFunction<FigureRules<?>, Scenario, T> part) {
    return shown.flatMap(
        subject ->
            document.scenarioProperty().map(scenario -> part.apply(subject.rules(), scenario)));
  }

  public void pin() {
    document.commitDrafts();
    document.edit(document.scenario().pinned(schema()));
  }

  ObservableValue<List<String>> pinNames() {
    return of(FigureRules::pinNames);
  }

  void unpin(int index) {
    document.edit(document.scenario().keepingPins(schema(), other -> other != index));
  }

  public void clearPins() {
    document.edit(document.scenario().keepingPins(schema(), any -> false));
  }

  /** Returns the name that the user gave a pin, or empty. */
  String ownName(int index) {
    return document.scenario().pins(schema()).get(index).name();
  }

  /** Returns an action that renames a pin. It does nothing if that pin has gone by then. */
  Consumer<String> renamer(int index) {
    Schema<?> schema = schema();
    Object pin = document.scenario().pins(schema).get(index).values();
    return name -> {
      List<? extends Pin<?>> pins = document.scenario().pins(schema);
      if (index < pins.size() && pins.get(index).values().equals(pin)) {
        document.edit(document.scenario().renamed(schema, index, name));
      }
    };
  }

  public void clearOverlays() {
    document.edit(shown.getValue().rules().withoutOverlays(document.scenario()));
  }

  public ObservableValue<Boolean> noPins() {
    return pinNames().map(List::isEmpty);
  }

  public ObservableValue<Boolean> noOverlays() {
    return of(
        (rules, scenario) ->
            rules.withoutOverlays(scenario).overlays().size() == scenario.overlays().size());
  }
}
