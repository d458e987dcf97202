package keyrate.ui.run;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** Small pieces that the views of the Run tab share. */
final class Parts {
  private Parts() {}

  static <T extends Node> T styled(T node, String... classes) {
    node.getStyleClass().addAll(classes);
    return node;
  }

  /** Returns a label that is never cut short. */
  static Label label(String text, String... classes) {
    Label label = styled(new Label(text), classes);
    label.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    return label;
  }

  static void mark(Node node, String state, boolean holds) {
    node.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), holds);
  }
}
