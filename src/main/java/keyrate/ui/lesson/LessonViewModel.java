package keyrate.ui.lesson;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import keyrate.figure.draw.HiddenSeries;
import keyrate.lesson.BuiltInLesson;
import keyrate.lesson.Lesson;
import keyrate.lesson.LessonStep;
import keyrate.lesson.Move;
import keyrate.lesson.StepWriter;
import keyrate.scenario.ScenarioFile;
import keyrate.subject.ViewState;
import keyrate.ui.document.Document;
import keyrate.ui.document.Locks;
import keyrate.ui.document.Results;
import keyrate.ui.lesson.AttemptViewModel.Phase;
import keyrate.ui.notice.Notices;
import keyrate.ui.notice.Notices.Topic;
import keyrate.ui.plot.Spotlight;
import keyrate.ui.tabs.TabsViewModel;
import keyrate.ui.tangents.FreeLineViewModel;
import keyrate.ui.widgets.Appearance;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * Takes the student through a lesson. It works on a copy, so their own scenario is never touched.
 */
public final class LessonViewModel {
  private final Document document;
  private final TabsViewModel tabs;
  private final FreeLineViewModel line;
  private final Results results;
  private final Notices notices;
  private final BooleanProperty sidePanel;
  private final ObjectProperty<@Nullable Spotlight> spotlight = new SimpleObjectProperty<>();

  /**
   * What the student has answered in each lesson, by the index of the step. It is kept for when
   * they come back.
   */
  private final Map<List<Object>, Map<Integer, List<String>>> allAnswers = new HashMap<>();

  private Map<Integer, List<String>> answers = new HashMap<>();
  private int slides;

  /** The current step, or null outside a lesson. */
  final ObjectProperty<@Nullable AttemptViewModel> attempt = new SimpleObjectProperty<>();

  /** Whether the first start's invitation shows. */
  final BooleanProperty offered = new SimpleBooleanProperty();

  private Lesson lesson = new Lesson("", List.of(), List.of());
  private Optional<BuiltInLesson> sequel = Optional.empty();
  private int index;
  private ViewState ownTab = ViewState.NONE;
  private Runnable ownPlots = () -> {};
  private boolean ownSidePanel;

  public LessonViewModel(
      Document document,
      TabsViewModel tabs,
      FreeLineViewModel line,
      Results results,
      Notices notices,
      Appearance appearance,
      boolean offer) {
    this.document = document;
    this.tabs = tabs;
    this.line = line;
    this.results = results;
    this.notices = notices;
    this.sidePanel = appearance.sidePanelProperty();
    offered.set(offer);

    // Opening or importing a file also ends the copy.
    document
        .showsCopyProperty()
        .subscribe(
            (before, now) -> {
              if (!now) {
                endStep();
                attempt.set(null);
                spotlight.set(null);
                sidePanel.set(ownSidePanel);
                ownPlots.run();
                tabs.showSaved(ownTab);
              }
            });
    Stream.<ObservableValue<?>>of(
            document.scenarioProperty(), document.draggingProperty(), line.claim())
        .forEach(
            source ->
                source.subscribe(
                    (before, now) ->
                        Optional.ofNullable(attempt.get()).ifPresent(AttemptViewModel::review)));
  }

  public BooleanExpression running() {
    return document.showsCopyProperty();
  }

  /** Returns the tab that the student had open, which the lesson gives back. */
  public ViewState ownTab() {
    return running().get() ? ownTab : tabs.view();
  }

  /** What the step asks of the window, or null outside a lesson. */
  public ObservableValue<@Nullable Spotlight> spotlight() {
    return spotlight;
  }

  String title() {
    return (index + 1)
        + " of "
        + lesson.steps().size()
        + "  ·  "
        + lesson.steps().get(index).words().title();
  }

  boolean isFirst() {
    return index == 0;
  }

  boolean isLast() {
    return index + 1 == lesson.steps().size();
  }

  /** Returns the built-in lesson to offer at this step, if it is the last of the one before. */
  Optional<BuiltInLesson> sequel() {
    return sequel.filter(any -> isLast());
  }

  boolean offersSummary() {
    return isLast() && lesson.steps().stream().anyMatch(LessonStep::asks);
  }

  public void startTour() {
    start(BuiltInLesson.TOUR);
  }

  public void start(BuiltInLesson builtIn) {
    start(builtIn.read(), builtIn.next());
  }

  public void start(Lesson other) {
    start(other, Optional.empty());
    if (!other.remarks().isEmpty()) {
      notices.report("", other.remarks(), () -> running().get() && lesson.equals(other));
    }
  }

  private void start(Lesson other, Optional<BuiltInLesson> next) {
    ownSidePanel = running().get() ? ownSidePanel : sidePanel.get();
    ownTab = ownTab();
    ownPlots = running().get() ? ownPlots : tabs.showAllPlots();
    offered.set(false);
    lesson = other;
    sequel = next;
    answers =
        allAnswers.computeIfAbsent(
            List.of(other.name(), other.steps().stream().map(LessonStep::words).toList()),
            any -> new HashMap<>());
    notices.clear(Topic.WRITING);
    go(0);
  }

  /** Goes to the next step, or ends the lesson after the last. */
  public void next() {
    if (isLast()) {
      leave();
    } else {
      turn(1);
    }
  }

  /** Goes some steps on or back, but never out of the lesson. */
  public void turn(int steps) {
    if (running().get() && index + steps >= 0 && index + steps < lesson.steps().size()) {
      go(index + steps);
    }
  }

  /** Goes back to the start of this step. */
  public void restartStep() {
    go(index);
  }

  public void leave() {
    boolean unsent =
        running().get()
            && !answers.isEmpty()
            && lesson.steps().stream()
                .anyMatch(step -> step.result().isPresent() || step.goal().isPresent());
    offered.set(false);
    document.leaveCopy();
    if (unsent) {
      notices.offer(
          Topic.WRITING,
          "Your answers to “" + lesson.name() + "” are kept until you quit.",
          "Copy my answers",
          () -> copySummary(Widgets::copy));
    }
  }

  /** Brings the step's tab back, and helps with it. */
  void help() {
    Optional.ofNullable(attempt.get())
        .ifPresent(
            now -> {
              tabs.showSaved(now.step.setting().view(), document.scenario());
              now.help();
            });
  }

  /** Copies each question with all that the student has answered to it, in order. */
  void copySummary(Consumer<String> clipboard) {
    StringBuilder text = new StringBuilder(lesson.name() + ": my answers\n");
    for (int i = 0; i < lesson.steps().size(); i++) {
      LessonStep step = lesson.steps().get(i);
      if (step.asks()) {
        String question =
            (step.words().title() + ". " + step.words().question()).strip().replace('\n', ' ');
        text.append(
            "\n%d. %s\n   %s\n"
                .formatted(
                    i + 1,
                    question,
                    String.join(", then ", answers.getOrDefault(i, List.of("not answered")))));
      }
    }
    clipboard.accept(text.toString());
    notices.tell("Copied your answers.");
  }

  /** Copies the step that opens on what is on screen. */
  public void copyStep(Consumer<String> clipboard) {
    document.commitDrafts();
    // A file that holds other settings may already be a slide, and must not be saved over.
    boolean saved =
        document.file().isPresent() && !document.modifiedProperty().get() && !running().get();
    String file = saved ? String.valueOf(document.file().orElseThrow().getFileName()) : freshName();
    StepWriter.Step step =
        StepWriter.of(
            document.scenario(),
            tabs.view().with(document.viewpoints().saved()),
            sidePanel.get(),
            file);
    clipboard.accept(step.text());
    notices.clear(Topic.WRITING);
    notices.report(
        Topic.WRITING,
        "Copied the step. Paste it into a .lesson file, after a blank line.",
        step.needsFile()
            ? List.of(
                "Its lines cannot say all that is on screen, so it opens a scenario. Save this one"
                    + " in the lesson’s folder as "
                    + file
                    + ".")
            : List.of());
  }

  private String freshName() {
    String name = "slide-" + ++slides + "." + ScenarioFile.EXTENSION;
    return document.file().filter(own -> Files.exists(own.resolveSibling(name))).isPresent()
        ? freshName()
        : name;
  }

  private void endStep() {
    AttemptViewModel old = attempt.get();
    if (old != null) {
      old.end();
      ownSidePanel = leavesThePanel(old.step) ? sidePanel.get() : ownSidePanel;
    }
    document.lock(Locks.NONE);
  }

  /** A slide shows the side panel or not as the lecturer has it. */
  private static boolean leavesThePanel(LessonStep step) {
    return step.setting().sidePanel().isEmpty() && !step.asks();
  }

  private void go(int to) {
    endStep();
    attempt.set(null);
    index = to;
    LessonStep step = lesson.steps().get(to);
    LessonStep.Setting setting = step.setting();
    spotlight.set(new Spotlight(setting.plot(), true, false, false, Set.of()));
    line.wantedProperty().set(false);
    document.showCopy(setting.scenario());
    document.viewpoints().restore(setting.view().plots());
    var unused = tabs.showAllPlots();
    tabs.showSaved(setting.view(), setting.scenario());
    line.wantedProperty().set(step.move().filter(Move::isOfLine).isPresent());
    sidePanel.set(leavesThePanel(step) ? ownSidePanel : setting.sidePanel().orElse(true));

    AttemptViewModel now =
        new AttemptViewModel(
            step,
            document,
            line,
            results,
            said -> answers.computeIfAbsent(to, any -> new ArrayList<>()).add(said));
    now.phase.subscribe(phase -> follow(step, phase));
    attempt.set(now);
    notices.review();
  }

  /** Hides, covers and locks what the step's phase calls for. */
  private void follow(LessonStep step, Phase phase) {
    LessonStep.Setting setting = step.setting();
    boolean waits = phase == Phase.PREDICT;
    Set<String> omitted = new HashSet<>(setting.without());
    omitted.addAll(waits ? setting.hidden() : Set.of());
    spotlight.set(
        new Spotlight(
            setting.plot(),
            waits,
            waits && setting.covered(),
            !waits && step.guesses().isPresent(),
            omitted));
    // An export leaves out what is hidden.
    setting
        .plot()
        .filter(any -> !setting.hidden().isEmpty() || !omitted.isEmpty())
        .ifPresent(
            kind -> {
              Set<String> ids = new HashSet<>(setting.view().of(kind).hidden());
              ids.addAll(omitted);
              document.viewpoints().of(kind).hidden().set(new HiddenSeries(ids));
            });
    if (phase == Phase.ACT && step.guesses().isPresent()) {
      tabs.showSaved(setting.view(), setting.scenario());
    }
    document.lock(
        phase == Phase.SEE && step.asks()
            ? Locks.NONE
            : new Locks(
                step.locked(),
                edited -> {
                  Optional<String> why = step.forbids(edited);
                  why.ifPresent(
                      text ->
                          notices.report(
                              text,
                              List.of(),
                              () -> attempt.get() != null && attempt.get().step.equals(step)));
                  return why.isEmpty();
                }));
  }
}
