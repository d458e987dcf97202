package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.text.Text;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.scenario.Subjects;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;

/** On a small screen, every label shows its whole text. */
class SmallScreenWindowTest extends WindowFixture {
  private static boolean isShown(Node node) {
    return node == null || (node.isVisible() && isShown(node.getParent()));
  }

  /** Returns each label's own text, with the text that it draws. */
  private List<Map.Entry<String, String>> labels() {
    return onFx(
        () ->
            laidOut().lookupAll(".text").stream()
                .filter(
                    node ->
                        node instanceof Text
                            && node.getParent() instanceof Labeled
                            && isShown(node))
                .map(
                    node ->
                        Map.entry(
                            String.valueOf(((Labeled) node.getParent()).getText()).replace("_", ""),
                            String.valueOf(((Text) node).getText()).replace("_", "")))
                .toList());
  }

  @Test
  void noTabCutsAWarningOrANumber() {
    robot.interact(
        () -> {
          stage.setWidth(1024);
          stage.setHeight(768);
          Scenario start = Subjects.START;
          models.document.edit(
              start
                  .with(
                      QubitSchema.INSTANCE,
                      start
                          .values(QubitSchema.INSTANCE)
                          .tight()
                          .with(Parameter.N, 1_000_000_000_000_000L))
                  .with(
                      LinkSchema.INSTANCE,
                      start
                          .values(LinkSchema.INSTANCE)
                          .with(
                              Map.of(
                                  LinkParameters.PULSES,
                                  100_000_000_000_000L,
                                  LinkParameters.DISTANCE,
                                  180.0)))
                  .pinned(QubitSchema.INSTANCE)
                  .pinned(LinkSchema.INSTANCE));
        });
    for (String tab : models.tabs.fixed().stream().map(spec -> spec.id).toList()) {
      openTab(tab);
      assertThat(text("#certified")).contains("unrefereed");
      assertThat(labels())
          .hasSizeGreaterThan(30)
          .allSatisfy(label -> assertThat(label.getValue()).isEqualTo(label.getKey()));
      Node badge = find("#certified");
      Node pins = find("#unpin");
      assertThat(onFx(() -> badge.localToScene(badge.getLayoutBounds()).getMaxX()))
          .isLessThan(onFx(() -> pins.localToScene(0, 0).getX()));
      assertThat(
              onFx(
                  () ->
                      pins.getParent().localToScene(pins.getParent().getLayoutBounds()).getMaxX()))
          .isLessThanOrEqualTo(1024);
    }
  }

  @Test
  void planNamesItsOwnGroundsAndItsThresholdReadsTheSameEverywhere() {
    openTab("plan");
    assertThat(text("#certified")).isEqualTo("✓ certified by Goh and Tan");
    assertThat(text("#headline-detail")).doesNotContain("tight");
    assertThat(text("#plan-grounds")).contains("unrefereed");
    for (String honest : List.of("0.01", "0.015", "0.02", "0.03")) {
      type("#honest_qber-field", honest);
      robot.interact(this.<Button>find("#use-plan")::fire);
      settle();
      String threshold = text("#fixed-cost").replaceFirst(".*the threshold is (.*%)\\).*", "$1");
      assertThat(labels()).anyMatch(label -> label.getKey().startsWith(threshold + ", or "));
    }
  }

  /** A label takes up its new text only when it is laid out, and a tab is laid out on its own. */
  private Parent laidOut() {
    stage.getScene().getRoot().layout();
    return stage.getScene().getRoot();
  }
}
