package keyrate.ui.tangents;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import keyrate.qubit.ProbeAttack;
import keyrate.qubit.subject.QubitFigures;
import keyrate.ui.controls.FieldView;
import keyrate.ui.controls.FieldViewModel;
import keyrate.ui.controls.SliderScale;
import keyrate.ui.plot.PageView;
import keyrate.ui.widgets.Widgets;

/**
 * Eve's controls, beside the plots of her attacks: how much she measures, and how wide her probe
 * opens.
 */
public final class ProbeView extends VBox {
  private static final SliderScale ANGLE = new SliderScale(0, 90, false, 1);

  /** The two states of the probe, as arrows from one point. */
  private static final class Arrows extends Region {
    private final List<Path> arrows = List.of(new Path(), new Path());
    private final List<Label> names =
        List.of(Widgets.label("if the bit is 0"), Widgets.label("if the bit is 1"));
    private final ObservableValue<Number> degrees;

    Arrows(ObservableValue<Number> degrees) {
      this.degrees = degrees;
      setId("probe-arrows");
      setAccessibleText(
          "Two arrows show the states of Eve’s probe, at the probe angle to each other.");
      arrows.forEach(arrow -> getChildren().add(Widgets.styled(arrow, "probe-arrow")));
      getChildren().addAll(names);
      setMinHeight(60);
      setPrefHeight(150);
      degrees.subscribe((before, now) -> requestLayout());
    }

    @Override
    protected void layoutChildren() {
      names.forEach(Node::autosize);
      double text = names.get(0).getHeight();
      double length =
          Math.min(getWidth() - names.get(0).getWidth() - 12, (getHeight() - text) / Math.sqrt(2));
      for (int i = 0; i < 2; i++) {
        double angle = Math.toRadians(degrees.getValue().doubleValue()) * (i - 0.5);
        Point2D tip = towards(new Point2D(4, getHeight() / 2), angle, length);
        Point2D left = towards(tip, angle + 2.7, 10);
        Point2D right = towards(tip, angle - 2.7, 10);
        arrows
            .get(i)
            .getElements()
            .setAll(
                new MoveTo(4, getHeight() / 2),
                new LineTo(tip.getX(), tip.getY()),
                new MoveTo(left.getX(), left.getY()),
                new LineTo(tip.getX(), tip.getY()),
                new LineTo(right.getX(), right.getY()));
        // The two names stay apart even where the arrows are one.
        double away = Math.max(text / 2, Math.abs(tip.getY() - getHeight() / 2));
        names
            .get(i)
            .relocate(
                Math.rint(tip.getX() + 6),
                Math.rint(getHeight() / 2 + (2 * i - 1) * away - text / 2));
      }
    }

    private static Point2D towards(Point2D from, double angle, double length) {
      return from.add(length * Math.cos(angle), length * Math.sin(angle));
    }
  }

  private ProbeView(PageView page, FieldViewModel<Double> share, FieldViewModel<Double> angle) {
    getStyleClass().addAll("panel", "probe");

    VBox measuring =
        new VBox(
            6,
            new FieldView(share, "Share measured in Z").withSlider(SliderScale.SHARE),
            Widgets.note(
                "measured-words",
                "muted",
                share
                    .valueProperty()
                    .map(now -> ProbeAttack.inWords(ProbeAttack.measuring(now.doubleValue())))));
    Widgets.showWhile(measuring, shows(page, "measured"));
    Label words = Widgets.paragraph("", "muted");
    words
        .textProperty()
        .bind(
            angle
                .valueProperty()
                .map(now -> ProbeAttack.inWords(new ProbeAttack(now.doubleValue()).point())));
    Widgets.showWhile(words, page.isFilledBy(QubitFigures.ATTACKS));
    VBox probing =
        new VBox(
            6,
            new FieldView(angle, "Probe angle θ in °").withSlider(ANGLE),
            new Arrows(angle.valueProperty()),
            words);
    Widgets.showWhile(probing, either(page.isFilledBy(QubitFigures.HASHING), shows(page, "probe")));
    getChildren().addAll(measuring, probing);
    disableProperty().bind(page.locked());
  }

  /** Puts the controls beside the plots, for as long as one of Eve's fills the tab. */
  public static void attach(
      PageView page, FieldViewModel<Double> share, FieldViewModel<Double> angle) {
    ObservableValue<Boolean> wanted =
        either(
            page.isFilledBy(QubitFigures.HASHING),
            either(shows(page, "measured"), shows(page, "probe")));
    page.addBesidePlots(wanted, () -> new ProbeView(page, share, angle));
  }

  /**
   * Whether the plot of attacks fills the tab with one of its dots, which a lesson may leave out.
   */
  private static ObservableValue<Boolean> shows(PageView page, String dot) {
    return page.isFilledBy(QubitFigures.ATTACKS)
        .flatMap(
            fills ->
                page.card(QubitFigures.ATTACKS)
                    .model()
                    .omitted
                    .map(ids -> fills && !ids.contains(dot)));
  }

  private static ObservableValue<Boolean> either(
      ObservableValue<Boolean> one, ObservableValue<Boolean> other) {
    return one.flatMap(first -> other.map(second -> first || second));
  }
}
