package keyrate.ui.lesson;

import static keyrate.ui.lesson.Lessons.CACHE;
import static keyrate.ui.lesson.Lessons.WORK;
import static keyrate.ui.lesson.Lessons.points;
import static keyrate.ui.lesson.Lessons.rate;
import static keyrate.ui.lesson.Lessons.run;
import static keyrate.ui.lesson.Lessons.says;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.lesson.BuiltInLesson;
import keyrate.lesson.LessonStep;
import keyrate.link.LinkSchema;
import keyrate.link.figure.LinkFigures;
import keyrate.link.subject.LinkSubject;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.entropy.FreeLine;
import keyrate.qubit.simulation.EveScore;
import keyrate.qubit.simulation.Outcome;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.RunWords;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;
import keyrate.subject.Scenario;
import keyrate.ui.ModelFixture;
import keyrate.ui.lesson.AttemptViewModel.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TourTest extends ModelFixture {

  /**
   * Returns each step that asks for a move, with the move itself and with both ends of its range.
   */
  static Stream<Arguments> moves() {
    return Lessons.moves(BuiltInLesson.TOUR);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("moves")
  void everyStatementIsTrueOfTheScreen(String title, String move, LessonStep step) {
    Scenario before = step.setting().scenario();
    Scenario after = Lessons.after(step, move);
    switch (Lessons.subjectOf(step)) {
      case "honest_qber run" -> noise(step, run(before), run(after));
      case "intercept run" -> eve(step, run(before), run(after));
      case "seed run" -> luck(step, run(before), run(after));
      case "n acceptance" -> epsilon(step, before, after);
      case "delta_alpha renyi" -> order(step, before, after);
      case "qber objective" -> minimum(step, before, after);
      case "points envelope" -> tangent(step, before, after);
      case "gamma slice-gamma" -> tests(step, before, after);
      case "n budget" -> budget(step, rate(before), rate(after));
      case "source photons" -> decoys(step, before, after);
      default -> throw new AssertionError("no check for " + title);
    }
  }

  private static void noise(LessonStep step, Run before, Run after) {
    says(step, "They stay equal", "mends them all", "shorter key");
    assertThat(before.counts().rawErrors()).isZero();
    assertThat(after.counts().rawErrors()).isPositive();
    assertThat(after.syndromeBits()).isEqualTo(before.syndromeBits());
    assertThat(RunWords.keysAgree(after)).isTrue();
    assertThat(after.keyLength()).isLessThan(after.counts().generationRounds());
  }

  private static void eve(LessonStep step, Run before, Run after) {
    says(step, "Errors in their tests", "no noise", "2.5%");
    assertThat(before.simulation().result().parameters().get(Parameter.QBER)).isEqualTo(0.025);
    assertThat(before.counts().testErrors()).isZero();
    assertThat(after.outcome()).isEqualTo(Outcome.TOO_MANY_ERRORS);
  }

  private static void luck(LessonStep step, Run before, Run after) {
    says(step, "No, some runs pass", "10,000 rounds", "seed 3", "12%", "3%", "one run in ten");
    assertThat(before.simulation().result().n()).isEqualTo(10_000);
    assertThat(before.simulation().channel().intercept()).isEqualTo(0.12);
    assertThat(before.simulation().channel().errorRate()).isCloseTo(0.03, within(1e-12));
    assertThat(before.simulation().passChance()).isBetween(0.09, 0.11);
    assertThat(before.outcome()).isEqualTo(Outcome.TOO_MANY_ERRORS);
    assertThat(List.of(before.seed(), after.seed())).containsExactly(2L, 3L);
    assertThat(RunWords.keysAgree(after)).isTrue();
    assertThat(EveScore.of(after, WORK).raw().orElseThrow()).isCloseTo(0.53, within(0.015));
    assertThat(EveScore.of(after, WORK).keyShare().orElseThrow()).isCloseTo(0.5, within(0.015));
  }

  private static void epsilon(LessonStep step, Scenario before, Scenario after) {
    says(step, "Just over 2.5%", "10⁻¹⁰", "100,000 rounds", "4%");
    assertThat(before.values(QubitSchema.INSTANCE).get(Parameter.EPSILON)).isEqualTo(1e-10);
    Point eve = points(QubitFigures.ACCEPTANCE, before, "eve").get(0);
    assertThat(eve.x()).isCloseTo(0.04, within(5e-4));
    assertThat(eve.y()).isBetween(1e-11, 1e-9);
    assertThat(rate(after).attack().errorRate()).isStrictlyBetween(0.025, 0.027);
    assertThat(rate(after).rate()).isGreaterThan(rate(before).rate());
  }

  private static void order(LessonStep step, Scenario before, Scenario after) {
    says(step, "It vanishes", "more bits, the closer α is to 1");
    List<Double> heights =
        Stream.of("shannon", "renyi", "alpha-1.25", "alpha-1.5", "alpha-1.99")
            .map(id -> points(QubitFigures.RENYI, before, id).get(50).y())
            .toList();
    assertThat(heights).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
    assertThat(points(QubitFigures.RENYI, after, "renyi").get(50).y())
        .isCloseTo(heights.get(0), within(1e-3));
    RateResult result = rate(after);
    assertThat(List.of(rate(before).keyLength() > 0, result.keyLength() > 0))
        .containsExactly(true, false);
    assertThat(result.budget().largest()).isEqualTo(Budget.Step.PRIVACY_AMPLIFICATION);
  }

  private static void minimum(LessonStep step, Scenario before, Scenario after) {
    says(step, "It rises", "is now smaller", "more key");
    Point from = points(QubitFigures.OBJECTIVE, before, "minimum").get(0);
    Point to = points(QubitFigures.OBJECTIVE, after, "minimum").get(0);
    assertThat(points(QubitFigures.OBJECTIVE, before, "sum"))
        .allMatch(point -> point.y() >= from.y() - 1e-12);
    assertThat(to.x()).isLessThan(from.x());
    assertThat(to.y()).isGreaterThan(from.y());
    assertThat(rate(after).keyLength()).isGreaterThan(rate(before).keyLength());
  }

  private static void tangent(LessonStep step, Scenario before, Scenario after) {
    says(step, "Near 0.04", "0.15");
    assertThat(points(QubitFigures.ENVELOPE, before, "touch"))
        .extracting(Point::x)
        .containsExactly(0.15);
    for (String other : List.of("1e-6", "0.025", "0.15")) {
      assertThat(rate(after).keyLength())
          .isGreaterThan(rate(Lessons.changed(step, "points=" + other)).keyLength());
    }
    assertThat(rate(after).attack().errorRate()).isCloseTo(0.04, within(0.003));
  }

  private static void tests(LessonStep step, Scenario before, Scenario after) {
    says(step, "It shrinks", "6.5%", "finite statistics");
    assertThat(rate(before).gamma()).isEqualTo(0.065);
    assertThat(rate(after).keyLength()).isLessThan(rate(before).keyLength());
    assertThat(rate(after).budget().size(Budget.Step.STATISTICS))
        .isGreaterThan(rate(before).budget().size(Budget.Step.STATISTICS));
    assertThat(
            Collections.max(
                    points(QubitFigures.SLICE_GAMMA, after, "rate"),
                    Comparator.comparingDouble(Point::y))
                .x())
        .isBetween(0.03, 0.3);
  }

  private static void budget(LessonStep step, RateResult before, RateResult after) {
    says(step, "None", "100,000 rounds give " + Numerals.count(before.keyLength()));
    for (Budget.Step cost :
        List.of(
            Budget.Step.STATISTICS, Budget.Step.VERIFICATION, Budget.Step.PRIVACY_AMPLIFICATION)) {
      assertThat(after.budget().size(cost)).isGreaterThan(2 * before.budget().size(cost));
    }
    assertThat(after.budget().size(Budget.Step.TEST_ROUNDS))
        .isGreaterThan(before.budget().size(Budget.Step.TEST_ROUNDS));
    assertThat(Stream.of(Budget.Step.values()).mapToDouble(after.budget()::size).sum())
        .isGreaterThan(1);
  }

  private static void decoys(LessonStep step, Scenario before, Scenario after) {
    says(step, "The key comes back", "almost all");
    // The rows are the numbers of photons, from 0.
    ToDoubleFunction<Scenario> singles =
        scenario -> points(LinkFigures.PHOTONS, scenario, "attack").get(1).z();
    assertThat(singles.applyAsDouble(before)).isLessThan(0.01);
    assertThat(singles.applyAsDouble(after)).isGreaterThan(0.5);
    assertThat(
            LinkSubject.INSTANCE.headline(before.values(LinkSchema.INSTANCE), CACHE, WORK).rate())
        .isNotPositive();
    assertThat(LinkSubject.INSTANCE.headline(after.values(LinkSchema.INSTANCE), CACHE, WORK).rate())
        .isPositive();
  }

  @Test
  void theLineStartsSafeAndWastefulAndClaimsMoreOnceItCrosses() {
    models.lesson.startTour();
    while (!models.lesson.attempt.get().step.move().orElseThrow().isOfLine()) {
      models.lesson.next();
    }
    says(models.lesson.attempt.get().step, "More key, but unsafe", "green line is safe");
    FreeLine.Claim start = models.line.claim().getValue();
    assertThat(start.isSafe()).isTrue();
    assertThat(start.keyLength())
        .isBetween(1L, rate(models.document.scenario()).keyLength() - 1000);
    models.lesson.attempt.get().predict(0);
    // Tilted so far, the line is unsafe and claims less, which is not what the answer says.
    for (double height : List.of(-0.25, 0.25)) {
      models.line.press(0.012, 0, 0.001, false);
      models.line.drag(0.012, height);
      assertThat(models.line.claim().getValue().isSafe()).isEqualTo(height > 0);
      assertThat(models.lesson.attempt.get().phase.get()).isEqualTo(Phase.ACT);
    }
    while (models.line.claim().getValue().isSafe()) {
      assertThat(models.lesson.attempt.get().phase.get()).isEqualTo(Phase.ACT);
      models.line.lift(1);
    }
    assertThat(models.lesson.attempt.get().phase.get()).isEqualTo(Phase.SEE);
    assertThat(models.line.claim().getValue().keyLength()).isGreaterThan(start.keyLength());
    models.lesson.leave();
    assertThat(models.line.claim().getValue()).isNull();
  }

  @Test
  void theAnswerWaitsForThePredictionAndThenForTheMove() {
    LessonViewModel tour = models.lesson;
    tour.startTour();
    assertThat(tour.spotlight().getValue().locked()).isTrue();
    tour.attempt.get().predict(0);
    tour.attempt.get().predict(1);
    assertThat(tour.attempt.get().chosen.get()).isZero();
    assertThat(tour.attempt.get().reply.get()).contains("Drag").doesNotContain("mends");
    models.document.setDragging(true);
    models.editor.set(Parameter.HONEST_QBER, 0.01);
    models.editor.set(Parameter.HONEST_QBER, 0.1);
    models.document.setDragging(false);
    models.editor.set(Parameter.INTERCEPT, 1.0);
    models.editor.set(Parameter.HONEST_QBER, 0.01);
    assertThat(tour.attempt.get().phase.get())
        .as("with Eve there, the answer would be untrue")
        .isEqualTo(Phase.ACT);
    assertThat(tour.attempt.get().reply.get()).startsWith("Another setting");
    models.editor.set(Parameter.INTERCEPT, 0.0);
    assertThat(tour.attempt.get().reply.get()).startsWith("Not quite.").contains("mends");
  }

  @Test
  void theRightGuessMovesAboutAndTheTabsComeInTheirOrder() {
    List<LessonStep> asking =
        BuiltInLesson.TOUR.read().steps().stream().filter(LessonStep::asks).toList();
    assertThat(
            asking.stream()
                .collect(
                    Collectors.groupingBy(
                        step -> step.guesses().orElseThrow().right(), Collectors.counting()))
                .values())
        .hasSize(3)
        .allMatch(count -> count <= 4);
    assertThat(asking.stream().map(Lessons::rightGuess)).doesNotHaveDuplicates();
    assertThat(models.tabs.fixed().stream().map(tab -> tab.id))
        .containsSequence(
            asking.stream().map(step -> step.setting().view().tab()).distinct().toList());
  }

  @Test
  void leavingRestoresTheStudentsSettings() {
    models.tabs.select("budget");
    models.editor.set(Parameter.QBER, 0.04);
    models.comparisons.pin();
    Scenario own = models.document.scenario();
    LessonViewModel tour = models.lesson;
    tour.startTour();
    tour.next();
    models.editor.set(Parameter.N, 777L);
    tour.startTour();
    assertThat(models.document.own()).isEqualTo(own);
    tour.leave();
    assertThat(models.document.scenario()).isEqualTo(own);
    assertThat(models.tabs.selectedProperty().get().id).isEqualTo("budget");
    models.document.undo();
    assertThat(models.document.scenario())
        .as("the tour leaves no step to undo")
        .isEqualTo(Scenario.of(QubitSchema.INSTANCE, own.values(QubitSchema.INSTANCE)));
  }
}
