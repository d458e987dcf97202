package keyrate.ui.headline;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Scenario;
import keyrate.figure.kit.Section;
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
    keepPins(section(), other -> other != index);
  }

  public void clearPins() {
    keepPins(section(), any -> false);
  }

  private <V> void keepPins(Section<V> section, IntPredicate kept) {
    List<V> all = section.pins(document.scenario());
    document.edit(
        section.withPins(
            document.scenario(),
            IntStream.range(0, all.size()).filter(kept).mapToObj(all::get).toList()));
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
