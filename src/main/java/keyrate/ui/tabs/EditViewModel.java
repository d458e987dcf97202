package keyrate.ui.tabs;

import java.util.List;
import keyrate.figure.Scenario;
import keyrate.link.Link;
import keyrate.ui.document.Document;

/** Undo, Redo and Reset. None of them changes anything out of sight. */
public record EditViewModel(Document document, TabsViewModel tabs) {
  public void undo() {
    showing(document::undo);
  }

  public void redo() {
    showing(document::redo);
  }

  private void showing(Runnable step) {
    Scenario before = document.scenario();
    step.run();
    tabs.showChange(before, document.scenario());
  }

  /** Resets the link or the qubit protocol, whichever shows, with its pins, overlays and plots. */
  public void reset() {
    boolean link = tabs.onLink().getValue();
    Scenario now = document.scenario();
    document.revertDrafts();
    document.edit(
        (link
                ? now.withLink(Link.DEFAULTS).withPins(now.pins(), List.of())
                : now.with(Scenario.START.parameters()).withPins(List.of(), now.linkPins()))
            .withOverlays(
                now.overlays().stream().filter(one -> one.axis().equals("n") == link).toList()));
    document.viewpoints().reset(kind -> kind.showsLink() == link);
  }
}
