package keyrate.ui.tour;

import java.util.Optional;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import keyrate.figure.Scenario;
import keyrate.ui.document.ExplorerViewModel;
import org.jspecify.annotations.Nullable;

/** The guided tour. It borrows the controls, and gives them back when the student leaves. */
public final class TourViewModel {
  public static final int CLOSED = -2;
  public static final int OFFERED = -1;

  private final ExplorerViewModel explorer;
  private final ReadOnlyIntegerWrapper index = new ReadOnlyIntegerWrapper();
  private final ReadOnlyStringWrapper verdict = new ReadOnlyStringWrapper("");
  private @Nullable Scenario borrowed;

  public TourViewModel(ExplorerViewModel explorer, boolean offer) {
    this.explorer = explorer;
    index.set(offer ? OFFERED : CLOSED);
  }

  /** The step from 0, or {@link #OFFERED} or {@link #CLOSED}. */
  public ReadOnlyIntegerProperty indexProperty() {
    return index.getReadOnlyProperty();
  }

  /** The reply to the student's prediction, or empty before there is one. */
  public ReadOnlyStringProperty verdictProperty() {
    return verdict.getReadOnlyProperty();
  }

  public Optional<TourStep> step() {
    return index.get() < 0 ? Optional.empty() : Optional.of(TourStep.ALL.get(index.get()));
  }

  /** Returns the student's own scenario, which during the tour is not the one on screen. */
  public Scenario ownScenario() {
    return borrowed == null ? explorer.scenario() : borrowed;
  }

  public void start() {
    borrowed = ownScenario();
    go(0);
  }

  public void next() {
    if (index.get() + 1 < TourStep.ALL.size()) {
      go(index.get() + 1);
    } else {
      leave();
    }
  }

  public void back() {
    go(Math.max(0, index.get() - 1));
  }

  public void predict(int guess) {
    step()
        .ifPresent(
            step ->
                verdict.set(
                    (guess == step.right()
                            ? "Right. "
                            : "Not quite: “" + step.guesses().get(step.right()) + "”. ")
                        + step.answer()));
  }

  public void leave() {
    explorer.load(ownScenario());
    borrowed = null;
    index.set(CLOSED);
  }

  private void go(int to) {
    verdict.set("");
    explorer.load(Scenario.of(TourStep.ALL.get(to).settings()));
    index.set(to);
  }
}
