package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Placement;
import keyrate.rate.Points;
import keyrate.rate.RateModel;
import keyrate.search.Work;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.tangents.TangentLabViewModel;
import org.junit.jupiter.api.Test;

class TangentLabViewModelTest {
  private final ExplorerViewModel explorer = Models.explorer();
  private final TangentLabViewModel lab = new TangentLabViewModel(explorer);

  private double rate() {
    return explorer.result().orElseThrow().rate();
  }

  @Test
  void playWalksToTheAdaptiveRateAndTheBoundOnlyRises() {
    lab.play();
    assertThat(explorer.tangentPoints().values()).containsExactly(0.025);
    List<Double> rates = new ArrayList<>();
    while (lab.playingProperty().get()) {
      rates.add(rate());
      lab.tick();
    }
    assertThat(rates).hasSize(12).isSorted();
    assertThat(rate())
        .isEqualTo(
            RateModel.solve(explorer.parameters().with(Parameter.PLACEMENT, Placement.ADAPTIVE))
                .rate());
  }

  @Test
  void draggingOverAnotherTangentKeepsIt() {
    explorer.set(Parameter.POINTS, new Points(List.of(0.02, 0.05)));
    lab.press(0.021, 0, 0.005, false);
    lab.drag(0.05, 0);
    lab.drag(0.07, 0);
    lab.release();
    assertThat(explorer.tangentPoints().values()).containsExactly(0.05, 0.07);
    explorer.undo();
    assertThat(explorer.tangentPoints().values()).containsExactly(0.02, 0.05);
  }

  @Test
  void lastTangentCannotBeRemoved() {
    lab.restart();
    lab.remove();
    assertThat(explorer.tangentPoints().values()).containsExactly(0.025);
    assertThat(explorer.notices().shownProperty().get().text()).contains("last tangent");
  }

  @Test
  void tightPlacesItsOwnTangent() {
    explorer.set(Parameter.METHOD, Method.TIGHT);
    lab.press(0.1, 0, 0.001, false);
    assertThat(explorer.parameters().has(Parameter.POINTS)).isFalse();
    Figure figure =
        explorer.bench().build(FigureKind.ENVELOPE, explorer.scenario(), Work.onThisThread());
    assertThat(figure.find("touch").orElseThrow().points()).hasSize(1);
    assertThat(figure.caption()).contains("One tangent is enough");
  }
}
