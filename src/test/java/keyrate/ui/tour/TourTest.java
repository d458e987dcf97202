package keyrate.ui.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import keyrate.entropy.Protocol;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.ui.ModelFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TourTest extends ModelFixture {

  static List<TourStep> steps() {
    return TourStep.ALL;
  }

  @ParameterizedTest
  @MethodSource("steps")
  void theRightGuessIsWhatHappens(TourStep step) {
    Workbench bench = new Workbench();
    double before = step.measured(step.before(), bench, Work.onAllCores());
    double after = step.measured(step.after(), bench, Work.onAllCores());
    switch (step.guesses().get(step.right())) {
      case "It rises" -> assertThat(after).isGreaterThan(before + 1e-3);
      case "It falls", "We claim less key than we could" ->
          assertThat(after).isLessThan(before - 1e-3);
      case "Under half a bit" -> assertThat(after).isBetween(0.01, 0.45);
      case "None" ->
          assertThat(List.of(Math.floor(before / 1000), after)).containsExactly(52.0, 0.0);
      case "No, it stops short" ->
          assertThat(after).isLessThan(Protocol.BB84.limitRate(0.025, 1.1) - 0.03);
      default -> throw new AssertionError("no check for " + step.text("title"));
    }
  }

  @Test
  void wrongGuessStaysInViewWithTheAnswerAndBothValues() {
    models.tour.start();
    models.tour.next();
    models.tour.predict(0);
    models.tour.predict(1);
    assertThat(models.tour.chosen.get()).isZero();
    assertThat(models.tour.verdict.get()).startsWith("Not quite. The answer is “It falls”.");
    assertThat(models.tour.change.get())
        .matches("Eve’s uncertainty at T: 0.82\\d bits → 0.66\\d bits");
  }

  @Test
  void leavingRestoresTheStudentsSettings() {
    models.tabs.select("budget");
    models.editor.set(Parameter.QBER, 0.04);
    models.comparisons.pin();
    Scenario own = models.document.scenario();
    TourViewModel tour = models.tour;
    tour.start();
    tour.next();
    models.editor.set(Parameter.N, 777L);
    tour.start();
    assertThat(models.document.own()).isEqualTo(own);
    tour.leave();
    assertThat(models.document.scenario()).isEqualTo(own);
    assertThat(models.tabs.selectedProperty().get().name()).isEqualTo("budget");
    models.document.undo();
    assertThat(models.document.scenario())
        .as("the tour leaves no step to undo")
        .isEqualTo(Scenario.of(own.parameters()));
  }
}
