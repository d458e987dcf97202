package keyrate.ui.controls;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import keyrate.ui.widgets.LiveScrollPane;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** A column of controls that scrolls to keep the focused one in view. */
public final class SidePanel extends LiveScrollPane {
  public SidePanel(Node... sections) {
    super(new VBox(sections));
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    getStyleClass().add("controls");
    sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe((before, now) -> reveal(now));
  }

  public static VBox section(Node... children) {
    return Widgets.styled(new VBox(children), "section");
  }

  /** Returns a section that folds away. A closed one makes its controls when it is first opened. */
  public static TitledPane folding(
      String id, String title, boolean open, Supplier<List<Node>> children) {
    VBox content = section();
    TitledPane pane = new TitledPane(title, content);
    pane.setId(id + "-section");
    pane.setAnimated(false);
    pane.setExpanded(false);
    pane.expandedProperty()
        .subscribe(
            (before, now) -> {
              if (content.getChildren().isEmpty()) {
                content.getChildren().setAll(children.get());
              }
            });
    pane.setExpanded(open);
    return pane;
  }

  private void reveal(@Nullable Node focused) {
    Node parent = focused;
    while (parent != null && !parent.equals(getContent())) {
      parent = parent.getParent();
    }
    double slack = getContent().getLayoutBounds().getHeight() - getViewportBounds().getHeight();
    if (focused != null && parent != null && slack > 0) {
      Bounds at = getContent().sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
      double top =
          Math.min(
              at.getMinY(),
              Math.max(getVvalue() * slack, at.getMaxY() + 8 - getViewportBounds().getHeight()));
      setVvalue(top / slack);
    }
  }
}
