package keyrate.ui.lesson;

import static keyrate.ui.lesson.Lessons.points;
import static keyrate.ui.lesson.Lessons.rate;
import static keyrate.ui.lesson.Lessons.run;
import static keyrate.ui.lesson.Lessons.says;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.lesson.BuiltInLesson;
import keyrate.lesson.LessonStep;
import keyrate.numerics.Logs;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Budget;
import keyrate.rate.RateResult;
import keyrate.subject.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CurveLessonTest {
  static Stream<Arguments> moves() {
    return Lessons.moves(BuiltInLesson.CURVE);
  }

  private static Point dot(Scenario scenario, String series) {
    return points(QubitFigures.ATTACKS, scenario, series).get(0);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("moves")
  void everyStatementIsTrueOfTheScreen(String title, String move, LessonStep step) {
    Scenario before = step.setting().scenario();
    Scenario after = Lessons.after(step, move);
    switch (title) {
      case "Eve measures Z" -> {
        says(step, "Half of the tests would fail", "50% errors");
        assertThat(dot(after, "measured").x()).isBetween(0.45, 0.5);
      }
      case "A gentler attack" -> {
        says(step, "More by probing", "below the straight line");
        assertThat(dot(after, "probe").y()).isLessThan(1 - 2 * dot(after, "probe").x() - 0.15);
      }
      case "The 11% from your lecture" -> {
        says(step, "The hints use up her uncertainty", "half a bit");
        assertThat(dot(after, "probe").x()).isCloseTo(0.11, within(0.02));
        assertThat(dot(after, "probe").y()).isCloseTo(0.5, within(0.06));
      }
      case "A Rényi entropy, by a coin" -> {
        says(step, "It grows, then vanishes", "0.47", "0.29", "0.15", "3.3", "33/(α − 1)", "0.008");
        assertThat(
                DoubleStream.of(Logs.binaryEntropy(0.9), -Logs.log2(0.82), -Logs.log2(0.9))
                    .mapToObj(bits -> Numerals.fixed(bits, 2)))
            .containsExactly("0.47", "0.29", "0.15");
        RateResult between = rate(Lessons.changed(step, "delta_alpha=0.008"));
        assertThat(rate(before).keyLength()).isStrictlyBetween(0L, between.keyLength());
        assertThat(rate(before).attack().errorRate())
            .isStrictlyBetween(2 * between.attack().errorRate(), 0.28);
        assertThat(rate(after).keyLength()).isZero();
        assertThat(
                1e5
                    * rate(after).budget().size(Budget.Step.PRIVACY_AMPLIFICATION)
                    * rate(after).deltaAlpha())
            .isCloseTo(33, within(0.5));
        assertThat(Keyrate.rate(Keyrate.parameters("n=1e5 gamma=0.065")).deltaAlpha())
            .isCloseTo(0.008, within(5e-4));
      }
      case "Why hashing defeats Eve" -> {
        says(step, "About 50%", "75%", "62.5%", "93%");
        assertThat(points(QubitFigures.HASHING, before, "guess").get(1).y())
            .isCloseTo(0.625, within(1e-12));
        assertThat(points(QubitFigures.HASHING, step.after(), "guess").get(0).y())
            .isCloseTo(0.93, within(0.005));
        assertThat(points(QubitFigures.HASHING, after, "guess").get(31).y()).isBetween(0.5, 0.525);
      }
      case "How many bits does hashing remove?" -> {
        says(step, "It stays the same", "93,500", "under 53,000", "41,000", "4,000");
        assertThat(93_500 - rate(before).keyLength()).isBetween(40_501L, 41_499L);
        assertThat(rate(after).keyLength()).isBetween(1L, rate(before).keyLength() - 10_000);
        assertThat(rate(after).budget().size(Budget.Step.PRIVACY_AMPLIFICATION))
            .isEqualTo(rate(before).budget().size(Budget.Step.PRIVACY_AMPLIFICATION))
            .isCloseTo(0.04, within(5e-4));
      }
      case "Must every run get the same key?" -> {
        says(step, "It stays the same", "about 60 errors");
        assertThat(Stream.of(before, step.after()).map(one -> run(one).counts().testErrors()))
            .containsExactly(0L, 57L);
        assertThat(run(after).keyLength()).isEqualTo(run(before).keyLength());
        assertThat(points(QubitFigures.OBSERVED, after, "today-priced").get(0).y())
            .isStrictlyBetween(
                (double) run(after).keyLength(),
                points(QubitFigures.OBSERVED, before, "today-priced").get(0).y());
      }
      case "Why many tangents?" -> {
        says(step, "No, it loses key", "0.04");
        assertThat(rate(before).budget().size(Budget.Step.TANGENT_GAP)).isLessThan(1e-5);
        assertThat(rate(after).budget().size(Budget.Step.TANGENT_GAP)).isGreaterThan(0.015);
      }
      case "Why six-state gives more" -> {
        says(step, "It rises", "12.6%");
        assertThat(dot(after, "crossing").x()).isCloseTo(0.126, within(5e-4));
        assertThat(rate(after).keyLength()).isGreaterThan(rate(before).keyLength());
      }
      case "Why long runs test less" -> {
        says(step, "About 0.01", "about 0.15");
        assertThat(rate(before).gamma()).isCloseTo(0.15, within(0.005));
        assertThat(rate(after).gamma()).isBetween(0.005, 0.02);
      }
      default -> throw new AssertionError("no check for " + title);
    }
  }
}
