package keyrate.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.lesson.BuiltInLesson;
import keyrate.lesson.LessonTab;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.qubit.paper.PaperFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import keyrate.ui.ModelFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonViewModelTest extends ModelFixture {
  private AttemptViewModel open(String text) throws IOException {
    models.imports.drop(Files.writeString(folder.resolve("Week 3.lesson"), text));
    return models.lesson.attempt.get();
  }

  @Test
  void lessonsKnowTheTabsOfTheWindowAndTheirPlots() {
    Map<String, Set<String>> tabs =
        new HashMap<>(
            Map.of(
                "paper",
                PaperFigures.ALL.stream()
                    .map(one -> one.kind().name())
                    .collect(Collectors.toSet())));
    models
        .tabs
        .fixed()
        .forEach(
            tab ->
                tabs.put(
                    tab.id,
                    tab.figures().stream().map(FigureKind::name).collect(Collectors.toSet())));

    assertThat(tabs)
        .isEqualTo(
            Stream.of(LessonTab.values())
                .collect(Collectors.toMap(LessonTab::toString, tab -> Set.copyOf(tab.plots()))));
  }

  @Test
  void aGoalIsReachedOnlyByTheStudentAndOnlyWithinTheLocks() throws IOException {
    AttemptViewModel step =
        open(
"""
title: Tests
settings: gamma=0.0065 delta_alpha=0.0084
locked: n
move: gamma=0.065
goal: rate >= 0.49
""");
    Scenario first = models.document.scenario();

    models.editor.set(Parameter.N, 1_000_000_000L);
    assertThat(notice().text()).contains("Rounds");
    models.editor.change(models.editor.optimal());
    models.lesson.help();
    assertThat(models.document.scenario()).isEqualTo(first);
    models.editor.set(Parameter.GAMMA, 0.5);
    assertThat(step.reply.get()).contains("at least 0.49", "So far it is 0.2");
    models.editor.set(Parameter.GAMMA, 0.06);
    assertThat(step.reply.get()).startsWith("You have reached the goal.");
    models.lesson.leave();
    models.editor.set(Parameter.N, 777L);
    assertThat(models.document.parameters().get(Parameter.N)).isEqualTo(777);
  }

  @Test
  void theSummaryHasEveryTryInItsOrder() throws IOException {
    AttemptViewModel step =
        open(
"""
title: One
question: How many?
result: key_length

title: Slide

title: Two
result: rate

title: Three
result: gamma
""");
    Stream.of("many", "50,703", "50,702").forEach(step::submit);
    models.lesson.turn(2);
    models.lesson.help();
    models.lesson.next();
    List<String> copied = new ArrayList<>();
    models.lesson.copySummary(copied::add);

    assertThat(copied.get(0).lines().map(String::strip).filter(line -> !line.isEmpty()))
        .containsExactly(
            "Week 3: my answers",
            "1. One. How many?",
            "50,703 (wrong), then 50,702 (right)",
            "3. Two.",
            "asked for the answer",
            "4. Three.",
            "not answered");
  }

  @Test
  void anAnswerThatTheScreenNoLongerShowsOffersToBringItBack() {
    models.lesson.startTour();
    models.lesson.turn(2);
    AttemptViewModel step = models.lesson.attempt.get();
    step.predict(0);
    models.editor.set(Parameter.SEED, 3L);
    assertThat(step.help.get()).isEmpty();

    models.editor.set(Parameter.SEED, 4L);
    assertThat(step.help.get()).startsWith("The screen has changed");
    models.lesson.help();
    assertThat(models.document.parameters().get(Parameter.SEED)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "run, '', true, false",
    "tangents, attacks, false, false",
    "proofs, '', false, false",
    "fig3, '', false, true",
    "link, photons, false, true"
  })
  void aCopiedStepOpensOnWhatWasOnScreen(
      String tab, String enlarged, boolean manyRuns, boolean pinned) throws IOException {
    ViewState view = new ViewState(tab, Map.of(), enlarged, manyRuns);
    models.editor.change(
        Keyrate.parameters(
            "n=3125 protocol=six-state points=0.02,0.04 ec_efficiency=1.125 probe_angle=12"
                + " tangents=12"));
    models.document.edit(
        models
            .document
            .scenario()
            .with(
                LinkSchema.INSTANCE,
                LinkSchema.INSTANCE.readPairs(Link.DEFAULTS, "source=laser distance=20")));
    models.tabs.showSaved(view);
    if (pinned) {
      models.comparisons.pin();
      answers.files.add(folder.resolve("my demo.keyrate"));
      models.files.saveAs();
    }
    Scenario shown = models.document.scenario();
    List<String> copied = new ArrayList<>();
    models.lesson.copyStep(copied::add);

    start();
    open(copied.get(0));

    assertThat(copied.get(0).contains("scenario: my demo.keyrate")).isEqualTo(pinned);
    assertThat(models.document.scenario()).isEqualTo(shown);
    assertThat(models.tabs.view()).isEqualTo(view);
  }

  @Test
  void lockedTangentsCannotBeAddedByAClickAndAnswersOutlastLeaving() {
    models.lesson.start(BuiltInLesson.EXERCISES);
    models.lesson.turn(2);
    models.lesson.attempt.get().predict(2);
    models.editor.set(Parameter.POINTS, new Points(List.of(0.04, 0.15)));
    assertThat(models.lesson.attempt.get().reply.get()).contains("So far");
    models.editor.set(Parameter.POINTS, new Points(List.of(0.041)));
    models.lesson.leave();
    assertThat(notice().offer().orElseThrow().label()).isEqualTo("Copy my answers");

    models.lesson.start(BuiltInLesson.EXERCISES);
    List<String> copied = new ArrayList<>();
    models.lesson.copySummary(copied::add);
    assertThat(copied.get(0)).contains("points=0.041 gives 52,7");
  }

  @Test
  void aChangedScenarioIsNotCopiedUnderTheNameOfAnEarlierSlide() {
    models.comparisons.pin();
    answers.files.add(folder.resolve("slide-1.keyrate"));
    models.files.saveAs();
    models.editor.set(Parameter.N, 777L);
    List<String> copied = new ArrayList<>();
    models.lesson.copyStep(copied::add);

    assertThat(copied.get(0)).contains("scenario: slide-2.keyrate");
  }

  @Test
  void aFaultyLessonChangesNothing() throws IOException {
    open("title: One\nno colon here");

    assertThat(notice().text()).contains("line 2");
    assertThat(models.lesson.running().get()).isFalse();
  }
}
