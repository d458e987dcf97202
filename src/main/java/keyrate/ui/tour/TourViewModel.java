package keyrate.ui.tour;

import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Scenario;
import keyrate.ui.document.Document;
import keyrate.ui.tabs.TabId;
import keyrate.ui.tabs.TabsViewModel;
import org.jspecify.annotations.Nullable;

/** The guided tour. It works on a copy, so the student's own scenario is never touched. */
public final class TourViewModel {
  private final Document document;
  private final TabsViewModel tabs;
  private final ReadOnlyObjectWrapper<@Nullable TourStep> step = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyStringWrapper verdict = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper offered = new ReadOnlyBooleanWrapper();
  private TabId ownTab = TabId.OVERVIEW;

  public TourViewModel(Document document, TabsViewModel tabs, boolean offer) {
    this.document = document;
    this.tabs = tabs;
    offered.set(offer);
    // Opening or importing a file also ends the copy.
    document
        .showsCopyProperty()
        .addListener(
            (property, before, now) -> {
              if (!now) {
                step.set(null);
                tabs.select(ownTab);
              }
            });
  }

  /** The current step, or null outside the tour. */
  ObservableValue<@Nullable TourStep> step() {
    return step.getReadOnlyProperty();
  }

  public BooleanExpression running() {
    return document.showsCopyProperty();
  }

  /** Whether the first start's invitation shows. */
  ObservableValue<Boolean> offered() {
    return offered.getReadOnlyProperty();
  }

  /** Returns the tab that the student had open, which the tour gives back. */
  public TabId ownTab() {
    return running().get() ? ownTab : tabs.selectedProperty().get();
  }

  ObservableValue<String> title() {
    return step.map(now -> (index() + 1) + " of " + TourStep.ALL.size() + "  ·  " + now.title())
        .orElse("");
  }

  ObservableValue<Boolean> atStart() {
    return step.map(now -> index() == 0).orElse(true);
  }

  ObservableValue<String> onward() {
    return step.map(now -> index() + 1 == TourStep.ALL.size() ? "Finish" : "Next").orElse("Next");
  }

  /** The reply to the student's prediction, or empty before there is one. */
  ReadOnlyStringProperty verdictProperty() {
    return verdict.getReadOnlyProperty();
  }

  private int index() {
    return step.get() == null ? -1 : TourStep.ALL.indexOf(step.get());
  }

  public void start() {
    ownTab = ownTab();
    offered.set(false);
    go(0);
  }

  public void next() {
    if (index() + 1 == TourStep.ALL.size()) {
      leave();
    } else if (running().get()) {
      go(index() + 1);
    }
  }

  void back() {
    go(Math.max(0, index() - 1));
  }

  void predict(int guess) {
    TourStep now = TourStep.ALL.get(index());
    verdict.set(
        (guess == now.right() ? "Right. " : "Not quite: “" + now.guesses().get(now.right()) + "”. ")
            + now.answer());
  }

  public void leave() {
    offered.set(false);
    document.leaveCopy();
  }

  private void go(int to) {
    TourStep next = TourStep.ALL.get(to);
    verdict.set("");
    document.showCopy(Scenario.of(next.settings()));
    tabs.select(next.tab());
    step.set(next);
  }
}
