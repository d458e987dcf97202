package keyrate.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.scenario.Subjects;
import keyrate.ui.ModelFixture;
import keyrate.ui.task.LiveResult;
import org.junit.jupiter.api.Test;

class FieldViewModelTest extends ModelFixture {

  @Test
  void gammaAndAlphaFollowTheOptimumUntilOneIsMoved() {
    FieldViewModel<Double> gamma = field(Parameter.GAMMA);
    double before = gamma.valueProperty().get();
    models.editor.set(Parameter.N, 100_000_000L);
    assertThat(gamma.valueProperty().get()).isLessThan(before / 5);
    double delta = models.editor.headline().value().orElseThrow().result().deltaAlpha();

    gamma.slide(SliderScale.GAMMA, -1);
    assertThat(models.editor.keepsOptimal(models.document.parameters())).isFalse();
    assertThat(models.document.parameters()).isEqualTo(models.document.parameters().at(0.1, delta));
    new ControlsViewModel<>(models.editor).keepOptimalProperty().setValue(true);
    assertThat(gamma.valueProperty().get()).isLessThan(before / 5);
  }

  @Test
  void newOptimumDoesNotReplaceWhatIsBeingTyped() {
    FieldViewModel<Double> gamma = field(Parameter.GAMMA);
    gamma.textProperty().set("0.1");
    models.editor.set(Parameter.N, 100_000_000L);
    assertThat(gamma.textProperty().get()).isEqualTo("0.1");
    gamma.commit();
    assertThat(models.document.parameters().get(Parameter.GAMMA)).isEqualTo(0.1);
  }

  @Test
  void leavingAFieldUntouchedKeepsItOptimal() {
    field(Parameter.GAMMA).commit();
    assertThat(models.editor.keepsOptimal(models.document.parameters())).isTrue();
  }

  @Test
  void badTextMarksItsFieldAndKeepsTheLastGoodState() {
    FieldViewModel<Double> threshold = field(Parameter.QBER);
    threshold.textProperty().set("0.7");
    threshold.commit();
    assertThat(threshold.errorProperty().get()).contains("0 to below 0.5", "0.7");
    assertThat(models.document.scenario()).isEqualTo(Subjects.START);
    threshold.textProperty().set("3,5 %");
    threshold.commit();
    assertThat(threshold.errorProperty().get()).isEmpty();
    assertThat(models.document.parameters().get(Parameter.QBER)).isEqualTo(0.035);
  }

  @Test
  void valuePastTheSlidersEndStands() {
    FieldViewModel<Long> tangents = field(Parameter.TANGENTS);
    tangents.textProperty().set("5000");
    tangents.commit();
    tangents.step(SliderScale.TANGENTS, 1);
    assertThat(models.document.parameters().get(Parameter.TANGENTS)).isEqualTo(5000);
    assertThat(SliderScale.TANGENTS.position(5000)).isEqualTo(3);
  }

  @Test
  void arrowKeyAlwaysMovesACount() {
    FieldViewModel<Long> tangents = field(Parameter.TANGENTS);
    models.editor.set(Parameter.TANGENTS, 2L);
    for (long expected = 3; expected <= 15; expected++) {
      tangents.step(SliderScale.TANGENTS, 1);
      assertThat(models.document.parameters().get(Parameter.TANGENTS)).isEqualTo(expected);
    }
  }

  @Test
  void switchingProtocolBringsItsOwnBoundAndDomain() {
    models.editor.set(Parameter.POINTS, new Points(List.of(0.03, 0.9)));
    models.editor.set(Parameter.PROTOCOL, Protocol.SIX_STATE);
    assertThat(models.document.parameters().get(Parameter.BOUND)).isEqualTo(Bound.PETZ);
    assertThat(models.editor.tangentPoints().values()).containsExactly(0.03, 2.0 / 3 - 1e-12);
  }

  @Test
  void figureIsComputedOnlyWhenVisibleAndItsInputsChanged() {
    AtomicInteger builds = new AtomicInteger();
    LiveResult<Integer> plot =
        models.results.follow(
            QubitFigures.SCALING_ALPHA::inputs, (inputs, cache, work) -> builds.incrementAndGet());
    models.editor.set(Parameter.GAMMA, 0.1);
    assertThat(builds).hasValue(0);
    plot.activeProperty().set(true);
    models.editor.set(Parameter.GAMMA, 0.2);
    plot.activeProperty().set(false);
    plot.activeProperty().set(true);
    assertThat(builds).hasValue(1);
    models.editor.set(Parameter.DELTA_ALPHA, 0.2);
    assertThat(builds).hasValue(2);
  }

  @Test
  void oneDragIsOneUndoStep() {
    models.document.setDragging(true);
    LongStream.of(200_000, 300_000, 400_000).forEach(n -> models.editor.set(Parameter.N, n));
    models.document.setDragging(false);
    models.editor.set(Parameter.QBER, 0.01);
    models.document.undo();
    assertThat(models.document.parameters())
        .isEqualTo(Subjects.START.values(QubitSchema.INSTANCE).with(Parameter.N, 400_000L));
    models.document.undo();
    assertThat(models.document.scenario()).isEqualTo(Subjects.START);
    assertThat(models.document.nothingToUndo().getValue()).isTrue();
    models.document.redo();
    assertThat(models.document.parameters().get(Parameter.N)).isEqualTo(400_000);
  }
}
