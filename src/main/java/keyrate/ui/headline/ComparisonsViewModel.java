package keyrate.ui.headline;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Scenario;
import keyrate.rate.Parameters;
import keyrate.ui.document.Document;

/** The pins and overlays that the current curves are compared with. */
public final class ComparisonsViewModel {
  private final Document document;

  public ComparisonsViewModel(Document document) {
    this.document = document;
  }

  public void pin() {
    document.commitDrafts();
    document.edit(document.scenario().pinned());
  }

  ObservableValue<List<String>> pinNames() {
    return document.scenarioProperty().map(Scenario::pinNames);
  }

  void unpin(int index) {
    List<Parameters> pins = new ArrayList<>(document.scenario().pins());
    pins.remove(index);
    document.edit(new Scenario(document.parameters(), pins, document.scenario().overlays()));
  }

  public void clearPins() {
    document.edit(new Scenario(document.parameters(), List.of(), document.scenario().overlays()));
  }

  public void clearOverlays() {
    document.edit(new Scenario(document.parameters(), document.scenario().pins(), List.of()));
  }

  public ObservableValue<Boolean> noPins() {
    return document.scenarioProperty().map(scenario -> scenario.pins().isEmpty());
  }

  public ObservableValue<Boolean> noOverlays() {
    return document.scenarioProperty().map(scenario -> scenario.overlays().isEmpty());
  }
}
