package keyrate.ui.headline;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Overlay;
import keyrate.figure.Scenario;
import keyrate.ui.document.Document;

/**
 * The pins and overlays that the current curves are compared with. The Link tab has pins of its
 * own.
 */
public final class ComparisonsViewModel {
  private final Document document;
  private final ObservableValue<Boolean> onLink;

  public ComparisonsViewModel(Document document, ObservableValue<Boolean> onLink) {
    this.document = document;
    this.onLink = onLink;
  }

  public void pin() {
    document.commitDrafts();
    document.edit(
        onLink.getValue() ? document.scenario().linkPinned() : document.scenario().pinned());
  }

  ObservableValue<List<String>> pinNames() {
    return onLink.flatMap(
        link ->
            document.scenarioProperty().map(link ? Scenario::linkPinNames : Scenario::pinNames));
  }

  void unpin(int index) {
    keepPins(other -> other != index);
  }

  public void clearPins() {
    keepPins(any -> false);
  }

  private void keepPins(IntPredicate kept) {
    Scenario now = document.scenario();
    document.edit(
        onLink.getValue()
            ? now.withPins(now.pins(), only(now.linkPins(), kept))
            : now.withPins(only(now.pins(), kept), now.linkPins()));
  }

  private static <T> List<T> only(List<T> all, IntPredicate kept) {
    return IntStream.range(0, all.size()).filter(kept).mapToObj(all::get).toList();
  }

  public void clearOverlays() {
    Scenario now = document.scenario();
    document.edit(
        now.withOverlays(
            now.overlays().stream().filter(one -> !isShown(one, onLink.getValue())).toList()));
  }

  public ObservableValue<Boolean> noPins() {
    return pinNames().map(List::isEmpty);
  }

  public ObservableValue<Boolean> noOverlays() {
    return onLink.flatMap(
        link ->
            document
                .scenarioProperty()
                .map(
                    scenario -> scenario.overlays().stream().noneMatch(one -> isShown(one, link))));
  }

  private static boolean isShown(Overlay overlay, boolean onLink) {
    return overlay.axis().equals("n") != onLink;
  }
}
