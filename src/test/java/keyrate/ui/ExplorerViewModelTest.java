package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.figure.FigureKind;
import keyrate.figure.Scenario;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.ui.controls.FieldViewModel;
import keyrate.ui.controls.SliderScale;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.task.Live;
import org.junit.jupiter.api.Test;

class ExplorerViewModelTest {
  private final ExplorerViewModel explorer = Models.explorer();

  @Test
  void gammaAndAlphaFollowTheOptimumUntilOneIsMoved() {
    FieldViewModel<Double> gamma = new FieldViewModel<>(explorer, Parameter.GAMMA);
    double before = gamma.valueProperty().get();
    explorer.set(Parameter.N, 100_000_000L);
    assertThat(gamma.valueProperty().get()).isLessThan(before / 5);
    double delta = explorer.result().orElseThrow().deltaAlpha();

    gamma.slide(SliderScale.GAMMA, -1);
    assertThat(explorer.keepsOptimal()).isFalse();
    assertThat(explorer.parameters()).isEqualTo(explorer.parameters().at(0.1, delta));
    explorer.keepOptimal(true);
    assertThat(gamma.valueProperty().get()).isLessThan(before / 5);
  }

  @Test
  void newOptimumDoesNotReplaceWhatIsBeingTyped() {
    FieldViewModel<Double> gamma = new FieldViewModel<>(explorer, Parameter.GAMMA);
    gamma.textProperty().set("0.1");
    explorer.set(Parameter.N, 100_000_000L);
    assertThat(gamma.textProperty().get()).isEqualTo("0.1");
    gamma.commit();
    assertThat(explorer.parameters().get(Parameter.GAMMA)).isEqualTo(0.1);
  }

  @Test
  void leavingAFieldUntouchedKeepsItOptimal() {
    new FieldViewModel<>(explorer, Parameter.GAMMA).commit();
    assertThat(explorer.keepsOptimal()).isTrue();
  }

  @Test
  void badTextMarksItsFieldAndKeepsTheLastGoodState() {
    FieldViewModel<Double> threshold = new FieldViewModel<>(explorer, Parameter.QBER);
    threshold.textProperty().set("0.7");
    threshold.commit();
    assertThat(threshold.errorProperty().get()).contains("0 to below 0.5", "0.7");
    assertThat(explorer.scenario()).isEqualTo(Scenario.START);
    threshold.textProperty().set("3,5 %");
    threshold.commit();
    assertThat(threshold.errorProperty().get()).isEmpty();
    assertThat(explorer.parameters().get(Parameter.QBER)).isEqualTo(0.035);
  }

  @Test
  void valuePastTheSlidersEndStands() {
    FieldViewModel<Long> tangents = new FieldViewModel<>(explorer, Parameter.TANGENTS);
    tangents.textProperty().set("5000");
    tangents.commit();
    tangents.step(SliderScale.TANGENTS, 1);
    assertThat(explorer.parameters().get(Parameter.TANGENTS)).isEqualTo(5000);
    assertThat(SliderScale.TANGENTS.position(5000)).isEqualTo(3);
  }

  @Test
  void arrowKeyAlwaysMovesACount() {
    FieldViewModel<Long> tangents = new FieldViewModel<>(explorer, Parameter.TANGENTS);
    explorer.set(Parameter.TANGENTS, 2L);
    for (long expected = 3; expected <= 15; expected++) {
      tangents.step(SliderScale.TANGENTS, 1);
      assertThat(explorer.parameters().get(Parameter.TANGENTS)).isEqualTo(expected);
    }
  }

  @Test
  void switchingProtocolBringsItsOwnBoundAndDomain() {
    explorer.set(Parameter.POINTS, new Points(List.of(0.03, 0.9)));
    explorer.set(Parameter.PROTOCOL, Protocol.SIX_STATE);
    assertThat(explorer.parameters().get(Parameter.BOUND)).isEqualTo(Bound.PETZ);
    assertThat(explorer.tangentPoints().values()).containsExactly(0.03, 2.0 / 3 - 1e-12);
  }

  @Test
  void figureIsComputedOnlyWhenVisibleAndItsInputsChanged() {
    AtomicInteger builds = new AtomicInteger();
    Live<Integer> plot =
        explorer.follow(
            FigureKind.SCALING_ALPHA::inputs, (inputs, work) -> builds.incrementAndGet());
    explorer.set(Parameter.GAMMA, 0.1);
    assertThat(builds).hasValue(0);
    plot.activeProperty().set(true);
    explorer.set(Parameter.GAMMA, 0.2);
    plot.activeProperty().set(false);
    plot.activeProperty().set(true);
    assertThat(builds).hasValue(1);
    explorer.set(Parameter.DELTA_ALPHA, 0.2);
    assertThat(builds).hasValue(2);
  }

  @Test
  void oneDragIsOneUndoStep() {
    explorer.setDragging(true);
    LongStream.of(200_000, 300_000, 400_000).forEach(n -> explorer.set(Parameter.N, n));
    explorer.setDragging(false);
    explorer.set(Parameter.QBER, 0.01);
    explorer.undo();
    assertThat(explorer.parameters())
        .isEqualTo(Scenario.START.parameters().with(Parameter.N, 400_000L));
    explorer.undo();
    assertThat(explorer.scenario()).isEqualTo(Scenario.START);
    assertThat(explorer.history().nothingToUndo().get()).isTrue();
    explorer.redo();
    assertThat(explorer.parameters().get(Parameter.N)).isEqualTo(400_000);
  }
}
