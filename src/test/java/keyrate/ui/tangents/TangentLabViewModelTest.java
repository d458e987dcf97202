package keyrate.ui.tangents;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import keyrate.figure.Figure;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Placement;
import keyrate.rate.Points;
import keyrate.rate.RateModel;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.ui.ModelFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TangentLabViewModelTest extends ModelFixture {
  private TangentLabViewModel lab;

  @BeforeEach
  void openTheLab() {
    lab = new TangentLabViewModel(models.editor, models.notices);
  }

  @Test
  void restartSaysThatItHoldsGammaAndAlpha() {
    lab.restart();
    assertThat(notice().text()).contains("Keep optimal", "off");
  }

  private double rate() {
    return models.editor.headline().value().orElseThrow().result().rate();
  }

  @Test
  void playWalksToTheAdaptiveRateAndTheBoundOnlyRises() {
    lab.play();
    assertThat(models.editor.tangentPoints().values()).containsExactly(0.025);
    List<Double> rates = new ArrayList<>();
    while (lab.playingProperty().get()) {
      rates.add(rate());
      lab.tick();
    }
    assertThat(rates).hasSize(12).isSorted();
    assertThat(rate())
        .isEqualTo(
            RateModel.solve(
                    models.document.parameters().with(Parameter.PLACEMENT, Placement.ADAPTIVE))
                .rate());
  }

  @Test
  void draggingOverAnotherTangentKeepsIt() {
    models.editor.set(Parameter.POINTS, new Points(List.of(0.02, 0.05)));
    lab.press(0.021, 0, 0.005, false);
    lab.drag(0.05, 0);
    lab.drag(0.07, 0);
    lab.release();
    assertThat(models.editor.tangentPoints().values()).containsExactly(0.05, 0.07);
    models.document.undo();
    assertThat(models.editor.tangentPoints().values()).containsExactly(0.02, 0.05);
  }

  @Test
  void lastTangentCannotBeRemoved() {
    lab.restart();
    lab.remove();
    assertThat(models.editor.tangentPoints().values()).containsExactly(0.025);
    assertThat(notice().text()).contains("last tangent");
  }

  @Test
  void tightPlacesItsOwnTangent() {
    models.editor.set(Parameter.METHOD, Method.TIGHT);
    lab.press(0.1, 0, 0.001, false);
    assertThat(models.document.parameters().has(Parameter.POINTS)).isFalse();
    Figure figure =
        QubitFigures.ENVELOPE.build(
            models.document.scenario(), new ResultCache(), Work.onThisThread());
    assertThat(figure.find("touch").orElseThrow().points()).hasSize(1);
    assertThat(figure.caption()).contains("One tangent is enough");
  }
}
