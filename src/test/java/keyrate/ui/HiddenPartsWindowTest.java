package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Test;

/** The window does no work for what is not on screen. */
class HiddenPartsWindowTest extends WindowFixture {
  private List<Node> all(String selector) {
    return onFx(() -> List.copyOf(stage.getScene().getRoot().lookupAll(selector)));
  }

  @Test
  void theStartBuildsNoFoldedSectionHiddenTabOrHiddenLegend() {
    TabPane tabs = find("#tabs");
    assertThat(
            onFx(
                () ->
                    tabs.getTabs().stream().map(Tab::getContent).filter(Objects::nonNull).count()))
        .isEqualTo(1);
    assertThat(all(".field"))
        .extracting(Node::getId)
        .containsExactlyInAnyOrder(
            "n", "gamma", "delta_alpha", "tangents", "qber", "epsilon", "ec_efficiency");
    assertThat(all(".chart-legend-item")).isEmpty();
  }

  @Test
  void noScrollPaneOfTheMainWindowKeepsAPictureOfItsContent() {
    List.of("run", "link", "plan").forEach(this::openTab);
    assertThat(all(".viewport")).hasSizeGreaterThanOrEqualTo(3).noneMatch(Node::isCache);
  }
}
