package keyrate.ui.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.Line;
import javafx.scene.shape.SVGPath;
import javafx.util.Duration;
import keyrate.figure.Numerals;
import keyrate.qubit.simulation.QuantumChannel;
import keyrate.qubit.simulation.Round;
import keyrate.ui.widgets.Widgets;

/** The picture: a source sends one qubit to Alice and one to Bob, past Eve and through noise. */
final class ChannelView extends Region {
  private static final String PERSON =
      "M-5 -5.5 a5 5 0 1 0 10 0 a5 5 0 1 0 -10 0 Z M-9.5 10.5 a9.5 9 0 0 1 19 0 Z";
  private static final String SPARK =
      "M0 -12 Q1.6 -1.6 12 0 Q1.6 1.6 0 12 Q-1.6 1.6 -12 0 Q-1.6 -1.6 0 -12 Z";
  private static final String EYE =
      "M-12 0 Q0 -14 12 0 Q0 14 -12 0 Z M-4.6 0 a4.6 4.6 0 1 0 9.2 0 a4.6 4.6 0 1 0 -9.2 0 Z M-2 0"
          + " a2 2 0 1 0 4 0 a2 2 0 1 0 -4 0 Z";
  private static final String BOLT = "M3 -12 L-7.5 2 H-1 L-3 12 L7.5 -2.5 H1 Z";
  private static final double RADIUS = 20;
  private static final Duration FLIGHT = Duration.millis(700);

  /** An icon on the fibre, with its name and role below, and what it did in one round above. */
  private static final class Station {
    final Group icon;
    final Label name;
    final Label role;
    final Label action;

    Station(String title, String style, String path, String roleText) {
      SVGPath glyph = new SVGPath();
      glyph.setContent(path);
      glyph.setFillRule(FillRule.EVEN_ODD);
      this.icon =
          Widgets.styled(
              new Group(
                  Widgets.styled(new Circle(RADIUS), "disc"), Widgets.styled(glyph, "emblem")),
              style);
      this.name = Widgets.label(title, "strong");
      this.role = Widgets.label(roleText, "role");
      this.action = Widgets.label("", "deed", style);
      action.setId("deed-" + style);
      action.visibleProperty().bind(action.textProperty().isNotEmpty());
    }
  }

  private final Station alice = new Station("Alice", "alice", PERSON, "gets one");
  private final Station source = new Station("Source", "source", SPARK, "sends 2 qubits");
  private final Station eve = new Station("Eve", "eve", EYE, "");
  private final Station noise = new Station("Noise", "noise", BOLT, "");
  private final Station bob = new Station("Bob", "bob", PERSON, "gets the other");
  private final List<Station> stations = List.of(alice, source, eve, noise, bob);
  private final Line fibre = Widgets.styled(new Line(), "fibre");
  private final Circle toAlice = Widgets.styled(new Circle(4.5), "qubit");
  private final Circle toBob = Widgets.styled(new Circle(4.5), "qubit");

  /**
   * How far the two qubits have come. At 1 they have arrived, and the next pair waits beside the
   * source.
   */
  private final DoubleProperty flown = new SimpleDoubleProperty(1);

  private final Timeline flight =
      new Timeline(
          new KeyFrame(Duration.ZERO, new KeyValue(flown, 0)),
          new KeyFrame(FLIGHT, new KeyValue(flown, 1)));

  private double spareHeight;

  ChannelView(RunViewModel model) {
    setId("channel");
    setAccessibleText(
        "A source sends one qubit to Alice, and one to Bob past Eve and through noise.");
    getChildren().addAll(fibre, toAlice, toBob);
    stations.forEach(one -> getChildren().addAll(one.icon, one.name, one.role, one.action));
    Stream.of(fibre, toAlice, toBob).forEach(shape -> shape.setManaged(false));

    model.reportProperty().subscribe(report -> Optional.ofNullable(report).ifPresent(this::show));
    model.round.subscribe(this::show);
    model.story.selectedProperty().subscribe((before, now) -> flyIfPlaying(model));
    model.story.playingProperty().subscribe((before, now) -> flyIfPlaying(model));
    flown.subscribe((before, now) -> placeQubits());
  }

  private void flyIfPlaying(RunViewModel model) {
    if (model.story.playingProperty().get()) {
      flight.playFromStart();
    }
  }

  private void show(RunReport report) {
    QuantumChannel channel = report.run().simulation().channel();
    eve.role.setText(
        channel.intercept() == 0
            ? "stays away"
            : "measures " + Numerals.percent(channel.intercept()));
    noise.role.setText(
        channel.noise() == 0 ? "flips none" : "flips " + Numerals.percent(channel.noise()));
    Widgets.mark(eve.icon, "absent", channel.intercept() == 0);
    Widgets.mark(noise.icon, "absent", channel.noise() == 0);
  }

  private void show(Optional<Round> round) {
    alice.action.setText(round.map(one -> one.alice() + " in " + one.basis()).orElse(""));
    Optional<Round> intercepted = round.filter(Round::isIntercepted);
    eve.action.setText(intercepted.map(one -> one.eve() + " in " + one.eveBasis()).orElse(""));
    noise.action.setText(round.filter(Round::flipped).map(any -> "flip").orElse(""));
    bob.action.setText(round.map(one -> one.bob() + " in " + one.basis()).orElse(""));
    Widgets.mark(bob.action, "wrong", round.filter(Round::isError).isPresent());
  }

  /** Lets the picture grow into some of the tab's spare height. */
  void setSpareHeight(double height) {
    spareHeight = height;
    requestLayout();
  }

  private double em() {
    return alice.name.getFont().getSize();
  }

  @Override
  protected double computePrefHeight(double width) {
    return 7.4 * em() + Math.max(-0.6 * em(), Math.min(2 * em(), spareHeight / 3));
  }

  @Override
  protected double computeMinHeight(double width) {
    return computePrefHeight(width);
  }

  @Override
  protected double computePrefWidth(double height) {
    return 34 * em();
  }

  @Override
  protected void layoutChildren() {
    double radius = Math.min(Math.min(getWidth() / 18, 3 * em()), (getHeight() - 4.6 * em()) / 2);
    double line = getHeight() / 2 - 0.55 * em();
    for (Station station : stations) {
      double x = (stations.indexOf(station) + 0.5) * getWidth() / stations.size();
      station.icon.setLayoutX(x);
      station.icon.setLayoutY(line);
      station.icon.setScaleX(radius / RADIUS);
      station.icon.setScaleY(radius / RADIUS);
      centre(station.action, x, line - radius - 1.6 * em());
      centre(station.name, x, line + radius + 0.05 * em());
      centre(station.role, x, line + radius + 1.25 * em());
    }
    fibre.setStartX(alice.icon.getLayoutX());
    fibre.setEndX(bob.icon.getLayoutX());
    fibre.setLayoutY(line);
    placeQubits();
  }

  private void centre(Label label, double x, double top) {
    label.autosize();
    label.relocate(snapPositionX(x - label.getWidth() / 2), snapPositionY(top));
  }

  private void placeQubits() {
    double start = source.icon.getLayoutX();
    double gap = start - alice.icon.getLayoutX();
    boolean resting = flown.get() == 1;
    toAlice.setTranslateX(start - gap * (resting ? 0.5 : flown.get()));
    toBob.setTranslateX(start + gap * (resting ? 0.5 : 3 * flown.get()));
    Stream.of(toAlice, toBob).forEach(qubit -> qubit.setTranslateY(fibre.getLayoutY()));
  }
}
