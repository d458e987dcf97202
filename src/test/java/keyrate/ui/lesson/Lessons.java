package keyrate.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import keyrate.figure.Point;
import keyrate.lesson.BuiltInLesson;
import keyrate.lesson.LessonStep;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitCache;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.text.Schema;
import org.junit.jupiter.params.provider.Arguments;

/** What the tests of the built-in lessons share. */
final class Lessons {
  static final ResultCache CACHE = new ResultCache();
  static final Work WORK = Work.onAllCores();

  private Lessons() {}

  /**
   * Returns each step that asks for a move, with the move itself and with both ends of its range.
   */
  static Stream<Arguments> moves(BuiltInLesson lesson) {
    return lesson.read().steps().stream()
        .flatMap(
            step ->
                step.move().filter(move -> !move.isOfLine()).stream()
                    .flatMap(
                        move ->
                            Stream.concat(
                                Stream.of(move.pairs()),
                                move.range().stream()
                                    .flatMap(span -> Stream.of(span.min(), span.max()))
                                    .map(end -> move.control() + "=" + end)))
                    .map(pairs -> Arguments.of(step.words().title(), pairs, step)));
  }

  static Scenario changed(LessonStep step, String pairs) {
    return changed(step.setting().subject().schema(), step.setting().scenario(), pairs);
  }

  private static <V> Scenario changed(Schema<V> schema, Scenario scenario, String pairs) {
    return scenario.with(schema, schema.readPairs(scenario.values(schema), pairs));
  }

  /** Returns the scenario after some values, which must count as the step's move. */
  static Scenario after(LessonStep step, String pairs) {
    Scenario after = changed(step, pairs);
    assertThat(Stream.of(step.setting().scenario(), after).map(step.move().orElseThrow()::isDoneIn))
        .containsExactly(false, true);
    return after;
  }

  /** Returns what a step moves, and the plot or the tab that it shows. */
  static String subjectOf(LessonStep step) {
    return step.move().orElseThrow().control()
        + " "
        + step.setting().plot().map(FigureKind::name).orElse(step.setting().view().tab());
  }

  static RateResult rate(Scenario scenario) {
    return QubitCache.in(CACHE).current(scenario.values(QubitSchema.INSTANCE), WORK).result();
  }

  static Run run(Scenario scenario) {
    Parameters values = scenario.values(QubitSchema.INSTANCE);
    return new Simulation(values, rate(scenario)).run(values.get(Parameter.SEED), WORK);
  }

  static List<Point> points(FigureKind<?> kind, Scenario scenario, String series) {
    return kind.build(scenario, CACHE, WORK).find(series).orElseThrow().points();
  }

  static String rightGuess(LessonStep step) {
    return step.guesses().map(all -> all.texts().get(all.right())).orElseThrow();
  }

  static void says(LessonStep step, String right, String... words) {
    assertThat(rightGuess(step)).isEqualTo(right);
    assertThat(step.words().toString()).contains(words);
  }
}
