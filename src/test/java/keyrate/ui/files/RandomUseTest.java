package keyrate.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.Source;
import keyrate.link.figure.LinkFigures;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.ui.Answers;
import keyrate.ui.Models;
import keyrate.ui.notice.Notices;
import keyrate.ui.shell.ViewModels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays random use of the window, while background jobs start and end in random order. */
@Tag("slow")
class RandomUseTest {
  private static final int MOVES = 120;

  private final Answers answers = new Answers();
  private final List<Runnable> pending = new ArrayList<>();

  /** For each file, what it held at first and then each save that was asked for. */
  private final Map<Path, List<Scenario>> saves = new HashMap<>();

  /** The saves that have yet to be reported, in their order. */
  private final Deque<Map.Entry<Path, Scenario>> awaited = new ArrayDeque<>();

  /** JavaFX swallows what a listener throws, so listeners note their findings here. */
  private final List<String> faults = new ArrayList<>();

  private final Set<Scenario> givenUp = new HashSet<>();
  @TempDir Path folder;
  @TempDir Path settings;
  private Random random;
  private ViewModels models;
  private Path savingTo;
  private long edits;

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void savesHoldWhatWasOnScreenAndNoWorkGoesUnasked(int seed) {
    random = new Random(seed);
    for (String name : List.of("a", "b", "c")) {
      Path file = folder.resolve(name + ".keyrate");
      ScenarioFile.write(file, fresh(Subjects.START), notice -> {});
      saves.put(file, new ArrayList<>(List.of(read(file))));
    }
    answers.unsaved = this::answer;
    start(Optional.empty());
    for (int i = 0; i < MOVES; i++) {
      move();
      for (int steps = random.nextInt(5); steps > 0 && !pending.isEmpty(); steps--) {
        step();
      }
    }
    for (int steps = 0; !pending.isEmpty(); steps++) {
      assertThat(steps).as("the jobs must come to an end").isLessThan(10_000);
      step();
    }
    assertThat(faults).isEmpty();
    assertThat(awaited).isEmpty();
    saves.forEach((file, asked) -> assertThat(read(file)).isEqualTo(asked.get(asked.size() - 1)));
  }

  private void start(Optional<Path> given) {
    pending.clear();
    savingTo = null;
    models = Models.on(pending::add, settings, given, answers);
    models
        .notices
        .shown()
        .addListener(
            (ListChangeListener<Notices.Notice>)
                change -> {
                  while (change.next()) {
                    change.getAddedSubList().forEach(this::check);
                  }
                });
  }

  private void check(Notices.Notice notice) {
    if (notice.kind() == Notices.Kind.FAILURE) {
      faults.add(notice.text());
    } else if (notice.text().startsWith("Saved")) {
      Map.Entry<Path, Scenario> save = awaited.poll();
      if (save == null || !read(save.getKey()).equals(save.getValue())) {
        faults.add("not what was on screen: " + save);
      }
    }
  }

  private Scenario fresh(Scenario from) {
    edits++;
    // With every setting held, nothing is searched for.
    return random.nextBoolean()
        ? from.with(
            QubitSchema.INSTANCE,
            from.values(QubitSchema.INSTANCE).at(0.1, 0.01).with(Parameter.N, 100_000 + edits))
        : from.with(
            LinkSchema.INSTANCE,
            from.values(LinkSchema.INSTANCE)
                .with(
                    Map.of(
                        LinkParameters.SOURCE,
                        Source.SINGLE_PHOTON,
                        LinkParameters.P_KEY_BASIS,
                        0.9,
                        Parameter.DELTA_ALPHA,
                        1e-3,
                        LinkParameters.PULSES,
                        1_000_000_000 + edits)));
  }

  private Path anyFile() {
    return folder.resolve("abc".charAt(random.nextInt(3)) + ".keyrate");
  }

  private void move() {
    switch (random.nextInt(18)) {
      case 0, 1, 2 -> models.document.edit(fresh(models.document.scenario()));
      case 3 -> inView(models.edits::undo);
      case 4 -> inView(models.edits::redo);
      case 5 -> inView(models.comparisons::pin);
      case 6 -> tour();
      case 7 -> models.files.open(anyFile());
      case 8 -> {
        expectSave();
        models.files.save();
      }
      case 9 -> {
        savingTo = anyFile();
        answers.files.add(savingTo);
        expectSave();
        models.files.saveAs();
      }
      case 10 -> models.exit.quit();
      case 11 -> models.exit.autosave();
      case 12 ->
          models.files.kept().stream()
              .findFirst()
              .ifPresentOrElse(models.files::bringBack, models.files::startNew);
      case 13, 14 -> models.tabs.select(random.nextBoolean() ? "link" : "budget");
      case 15 -> inView(models.edits::reset);
      default -> models.lesson.leave();
    }
  }

  /** Runs a step. If it changes anything, that must show on the tab that is then open. */
  private void inView(Runnable step) {
    Scenario before = models.document.scenario();
    step.run();
    FigureKind<?> shown =
        models.tabs.selectedProperty().get().id.equals("link")
            ? LinkFigures.DISTANCE
            : QubitFigures.KEYRATE;
    if (!before.equals(models.document.scenario())) {
      assertThat(shown.inputs(models.document.scenario())).isNotEqualTo(shown.inputs(before));
    }
  }

  private void tour() {
    Scenario own = models.document.own();
    models.lesson.startTour();
    models.lesson.next();
    models.document.edit(fresh(models.document.scenario()));
    assertThat(models.document.own()).isEqualTo(own);
  }

  private void expectSave() {
    if (savingTo == null) {
      savingTo = models.document.file().orElseGet(this::anyFile);
      if (models.document.file().isEmpty()) {
        answers.files.add(savingTo);
      }
    }
    Scenario shown =
        models.lesson.running().get() ? models.document.own() : models.document.scenario();
    saves.get(savingTo).add(shown);
    awaited.add(Map.entry(savingTo, shown));
  }

  private Prompts.Unsaved answer() {
    Prompts.Unsaved answer = List.of(Prompts.Unsaved.values()).get(random.nextInt(3));
    if (answer == Prompts.Unsaved.SAVE) {
      expectSave();
    } else if (answer == Prompts.Unsaved.DISCARD) {
      givenUp.add(models.document.own());
    }
    return answer;
  }

  private void step() {
    Scenario before = models.document.own();
    long identity = models.document.identity();
    pending.remove(random.nextInt(pending.size())).run();
    savingTo = identity == models.document.identity() ? savingTo : null;
    if (models.exit.closedProperty().get()) {
      assertThat(awaited).as("saves that the exit cut off").isEmpty();
      Optional<Path> named = models.document.file();
      start(random.nextBoolean() ? Optional.of(anyFile()) : Optional.empty());
      named.ifPresent(file -> assertThat(models.document.file()).isPresent());
      while (!pending.isEmpty()) {
        pending.remove(0).run();
      }
    }
    if (!before.equals(models.document.own())
        && !before.equals(Subjects.START)
        && !givenUp.contains(before)) {
      assertThat(
              Stream.concat(
                  saves.values().stream().flatMap(List::stream),
                  models.files.kept().stream().map(RandomUseTest::read)))
          .as("work that left the screen must have been saved or kept")
          .contains(before);
    }
  }

  private static Scenario read(Path file) {
    return ScenarioFile.read(file, notice -> {});
  }
}
