package keyrate.ui.tabs;

import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.ui.document.Document;

/**
 * Undo, Redo and Reset. Undo and Redo open a tab that shows the change; Reset affects only the
 * subject in view.
 */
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

  /** Resets the subject that shows, with its pins, overlays and plots. */
  public void reset() {
    Subject<?> subject = tabs.subject().getValue();
    document.revertDrafts();
    document.edit(subject.reset(document.scenario()));
    document.viewpoints().reset(kind -> kind.rules().equals(subject.rules()));
  }
}
