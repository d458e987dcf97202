package keyrate.ui.tour;

import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import keyrate.figure.FigureKind;
import keyrate.ui.document.Document;
import keyrate.ui.document.Results;
import keyrate.ui.tabs.TabsViewModel;
import org.jspecify.annotations.Nullable;

/** The guided tour. It works on a copy, so the student's own scenario is never touched. */
public final class TourViewModel {
  private final Document document;
  private final Results results;
  private final TabsViewModel tabs;

  /** The current step, or null outside the tour. */
  final ObjectProperty<@Nullable TourStep> step = new SimpleObjectProperty<>();

  /** The index of the student's guess, or −1 before there is one. */
  final IntegerProperty chosen = new SimpleIntegerProperty(-1);

  /** The reply to that guess. */
  final StringProperty verdict = new SimpleStringProperty("");

  /** The value that was asked about, before and after the move. It too waits for the guess. */
  final StringProperty change = new SimpleStringProperty("");

  /** Whether the first start's invitation shows. */
  final BooleanProperty offered = new SimpleBooleanProperty();

  private String ownTab = "";

  public TourViewModel(Document document, Results results, TabsViewModel tabs, boolean offer) {
    this.results = results;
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

  public BooleanExpression running() {
    return document.showsCopyProperty();
  }

  /** Returns the tab that the student had open, which the tour gives back. */
  public String ownTab() {
    return running().get() ? ownTab : tabs.selectedProperty().get().name();
  }

  ObservableValue<String> title() {
    return step.map(
            now -> (index() + 1) + " of " + TourStep.ALL.size() + "  ·  " + now.text("title"))
        .orElse("");
  }

  ObservableValue<Boolean> atStart() {
    return step.map(now -> index() == 0).orElse(true);
  }

  ObservableValue<String> onward() {
    return step.map(now -> index() + 1 == TourStep.ALL.size() ? "Finish" : "Next").orElse("Next");
  }

  /** The plot that the step is about, or null. */
  public ObservableValue<@Nullable FigureKind> spotlit() {
    return step.map(TourStep::plot);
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
    if (chosen.get() >= 0) {
      return;
    }
    chosen.set(guess);
    verdict.set(
        (guess == now.right()
                ? "Right. "
                : "Not quite. The answer is “" + now.guesses().get(now.right()) + "”. ")
            + now.text("answer"));

    Results.Computation<String> values = (inputs, bench, work) -> now.change(bench, work);
    results.once(
        values,
        text -> {
          if (now.equals(step.get()) && chosen.get() >= 0) {
            change.set(text);
          }
        },
        e -> change.set(""));
  }

  public void leave() {
    offered.set(false);
    document.leaveCopy();
  }

  private void go(int to) {
    TourStep next = TourStep.ALL.get(to);
    verdict.set("");
    chosen.set(-1);
    change.set("");
    document.showCopy(next.before());
    tabs.select(next.tab());
    step.set(next);
  }
}
