package keyrate.ui.tour;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
import keyrate.figure.draw.HiddenSeries;
import keyrate.qubit.figure.entropy.FreeLine;
import keyrate.subject.FigureKind;
import keyrate.subject.ViewState;
import keyrate.ui.document.Document;
import keyrate.ui.plot.Spotlight;
import keyrate.ui.tabs.TabsViewModel;
import keyrate.ui.tangents.FreeLineViewModel;
import keyrate.ui.widgets.Appearance;
import org.jspecify.annotations.Nullable;

/**
 * The guided tour. In each step the student predicts, then acts, and only then reads the answer. It
 * works on a copy, so their own scenario is never touched.
 */
public final class TourViewModel {
  /** How far the student has come in a step. */
  enum Phase {
    PREDICT,
    ACT,
    SEE
  }

  /** This many nudges take the free line from where it starts to above the curve. */
  private static final int LIFT = 22;

  private final Document document;
  private final TabsViewModel tabs;
  private final FreeLineViewModel line;
  private final BooleanProperty sidePanel;
  private final ObjectProperty<@Nullable Spotlight> spotlight = new SimpleObjectProperty<>();

  /** The current step, or null outside the tour. */
  final ObjectProperty<@Nullable TourStep> step = new SimpleObjectProperty<>();

  final ObjectProperty<Phase> phase = new SimpleObjectProperty<>(Phase.PREDICT);

  /** The index of the student's guess, or −1 before there is one. */
  final IntegerProperty chosen = new SimpleIntegerProperty(-1);

  /** What to do, and afterwards the answer. */
  final StringProperty reply = new SimpleStringProperty("");

  /** Whether the first start's invitation shows. */
  final BooleanProperty offered = new SimpleBooleanProperty();

  private ViewState ownTab = ViewState.NONE;
  private boolean ownSidePanel;
  private long startingClaim;

  public TourViewModel(
      Document document,
      TabsViewModel tabs,
      FreeLineViewModel line,
      Appearance appearance,
      boolean offer) {
    this.document = document;
    this.tabs = tabs;
    this.line = line;
    this.sidePanel = appearance.sidePanelProperty();
    offered.set(offer);
    // Opening or importing a file also ends the copy.
    document
        .showsCopyProperty()
        .subscribe(
            (before, now) -> {
              if (!now) {
                step.set(null);
                spotlight.set(null);
                sidePanel.set(ownSidePanel);
                tabs.showSaved(ownTab);
              }
            });
    Stream.<ObservableValue<?>>of(
            document.scenarioProperty(), document.draggingProperty(), line.claim())
        .forEach(source -> source.subscribe((before, now) -> checkMove()));
  }

  public BooleanExpression running() {
    return document.showsCopyProperty();
  }

  /** Returns the tab that the student had open, which the tour gives back. */
  public ViewState ownTab() {
    return running().get() ? ownTab : tabs.view();
  }

  ObservableValue<String> title() {
    return step.map(
            now -> (index() + 1) + " of " + TourStep.ALL.size() + "  ·  " + now.text("title"))
        .orElse("");
  }

  ObservableValue<Boolean> atStart() {
    return step.map(now -> index() == 0).orElse(true);
  }

  ObservableValue<String> nextText() {
    return step.map(now -> now.isRecap() ? "Finish" : "Next").orElse("Next");
  }

  /** What the step asks of the window, or null outside the tour. */
  public ObservableValue<@Nullable Spotlight> spotlight() {
    return spotlight;
  }

  private int index() {
    return step.get() == null ? -1 : TourStep.ALL.indexOf(step.get());
  }

  public void start() {
    ownSidePanel = running().get() ? ownSidePanel : sidePanel.get();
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

  /** Goes back to the start of this step. */
  public void restartStep() {
    go(index());
  }

  void back() {
    go(Math.max(0, index() - 1));
  }

  void predict(int guess) {
    TourStep now = TourStep.ALL.get(index());
    if (phase.get() == Phase.PREDICT) {
      chosen.set(guess);
      startingClaim =
          Optional.ofNullable(line.claim().getValue()).map(FreeLine.Claim::keyLength).orElse(0L);
      spotlight.set(new Spotlight(now.plot(), false, false));
      hide(now, Set.of());
      tabs.showSaved(
          new ViewState(now.tab(), Map.of(), now.plot().map(FigureKind::name).orElse(""), false));
      phase.set(Phase.ACT);
      checkMove();
    }
  }

  /** Makes the step's move for the student. */
  void act() {
    TourStep now = TourStep.ALL.get(index());
    tabs.showSaved(
        new ViewState(now.tab(), Map.of(), now.plot().map(FigureKind::name).orElse(""), false));
    if (now.movesLine()) {
      document.edit(now.before());
      line.wantedProperty().set(false);
      line.wantedProperty().set(true);
      line.lift(LIFT);
    } else {
      document.revertDrafts();
      document.edit(now.after(now.text("move")));
    }
  }

  /** Gives the answer once the move is made. Dragging a slider through the value does not count. */
  private void checkMove() {
    TourStep now = step.get();
    if (now == null || phase.get() != Phase.ACT || document.draggingProperty().get()) {
      return;
    }
    FreeLine.Claim claim = line.claim().getValue();
    boolean lifted = claim != null && !claim.isSafe() && claim.keyLength() > startingClaim;
    if (now.isDoneIn(document.scenario()) && (lifted || !now.movesLine())) {
      reply.set(
          (chosen.get() == now.right() ? "You were right. " : "Not quite. ") + now.text("answer"));
      phase.set(Phase.SEE);
    } else if (now.hasStrayed(document.scenario())) {
      reply.set("Another setting has changed too. Undo that, or press “Do it for me”.");
    } else {
      reply.set("Now find out. " + now.text("task"));
    }
  }

  private void hide(TourStep now, Set<String> series) {
    now.plot()
        .ifPresent(
            kind ->
                document
                    .viewpoints()
                    .of(kind)
                    .hidden()
                    .set(new HiddenSeries(series.isEmpty() ? kind.hiddenAtFirst() : series)));
  }

  public void leave() {
    offered.set(false);
    document.leaveCopy();
  }

  private void go(int to) {
    TourStep next = TourStep.ALL.get(to);
    reply.set("");
    chosen.set(-1);
    phase.set(next.isRecap() ? Phase.SEE : Phase.PREDICT);
    document.showCopy(next.before());
    line.wantedProperty().set(next.movesLine());
    hide(next, Set.copyOf(next.hiddenAtFirst()));
    sidePanel.set(!next.text("panel").equals("hidden"));
    spotlight.set(new Spotlight(next.plot(), !next.isRecap(), next.text("plot").equals("covered")));
    tabs.showSaved(
        new ViewState(next.tab(), Map.of(), next.plot().map(FigureKind::name).orElse(""), false));
    step.set(next);
  }
}
