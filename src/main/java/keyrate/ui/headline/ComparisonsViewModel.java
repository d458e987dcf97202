package keyrate.ui.headline;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Scenario;
import keyrate.subject.Section;
import keyrate.subject.Subject;
import keyrate.ui.document.Document;

/** The pins and overlays that the current curves are compared with. Each subject has its own. */
public record ComparisonsViewModel(Document document, ObservableValue<Subject<?>> shown) {
  private Section<?> section() {
    return shown.getValue().section();
  }

  private <T> ObservableValue<T> of(BiFunction<Section<?>, Scenario, T> part) {
    return shown.flatMap(
        subject ->
            document.scenarioProperty().map(scenario -> part.apply(subject.section(), scenario)));
  }

  public void pin() {
    document.commitDrafts();
    document.edit(section().pinned(document.scenario()));
  }

  ObservableValue<List<String>> pinNames() {
    return of(Section::pinNames);
  }

  void unpin(int index) {
    document.edit(section().keepingPins(document.scenario(), other -> other != index));
  }

  public void clearPins() {
    document.edit(section().keepingPins(document.scenario(), any -> false));
  }

  /** Returns the name that the user gave a pin, or empty. */
  String ownName(int index) {
    return section().labels(document.scenario()).get(index).name();
  }

  /** Returns a way to rename a pin. It does nothing if that pin has gone by then. */
  Consumer<String> renamer(int index) {
    Section<?> section = section();
    Object pin = section.pins(document.scenario()).get(index);
    return name -> {
      List<?> pins = section.pins(document.scenario());
      if (index < pins.size() && pins.get(index).equals(pin)) {
        document.edit(section.renamed(document.scenario(), index, name));
      }
    };
  }

  public void clearOverlays() {
    document.edit(section().withoutOverlays(document.scenario()));
  }

  public ObservableValue<Boolean> noPins() {
    return pinNames().map(List::isEmpty);
  }

  public ObservableValue<Boolean> noOverlays() {
    return of(
        (section, scenario) ->
            section.withoutOverlays(scenario).overlays().size() == scenario.overlays().size());
  }
}
