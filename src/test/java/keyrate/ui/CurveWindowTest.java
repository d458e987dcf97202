package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import keyrate.curve.ExampleCurve;
import keyrate.qubit.subject.QubitFigures;
import org.junit.jupiter.api.Test;

class CurveWindowTest extends WindowFixture {
  private void typeCurve(String text) {
    TextArea area = find("#curve-text");
    robot.interact(() -> area.setText(text));
  }

  @Test
  void plotsFollowTheTextAndAnErrorIsMarked() {
    robot.clickOn("#own");
    settle();
    typeCurve(ExampleCurve.QUDIT.text());
    until(() -> models.document.parameters().round().most() == 2);
    settle();
    assertThat(plotted(QubitFigures.ENVELOPE, "curve").get(0).getY()).isCloseTo(2, within(1e-6));
    String headline = text("#headline");
    typeCurve("H = 1 +\n");
    Node mark = find(".curve-mark");
    until(mark::isVisible);
    assertThat(text("#curve-status")).startsWith("Line 1, column 8");
    assertThat(text("#headline")).isEqualTo(headline);
  }

  @Test
  void whatNeedsABuiltInProtocolSaysSoAndComesBack() {
    robot.interact(() -> models.tabs.showFigure("proofs"));
    settle();
    robot.interact(() -> models.curve.load(ExampleCurve.CHSH));
    settle();
    assertThat(text("#problem-proofs")).contains("needs BB84 or six-state");
    assertThat(isShown("#plot-proofs")).isFalse();
    assertThat(onFx(() -> models.results.stalledProperty().get())).isFalse();
    assertThat(onFx(this.<Slider>find("#qber-slider")::getMin)).isEqualTo(0.147);
    openTab("run");
    assertThat(text(".built-in-only")).startsWith("A simulated run needs");
    robot.clickOn("#bb84");
    settle();
    assertThat(isShown(".built-in-only")).isFalse();
    assertThat(isShown(".curve-editor")).isFalse();
    openTab("compare");
    assertThat(isShown("#plot-proofs")).isTrue();
  }
}
