package keyrate.ui.run;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import keyrate.figure.Numerals;
import keyrate.qubit.rounds.Rounds;
import keyrate.text.UserText;
import keyrate.ui.controls.FieldView;
import keyrate.ui.controls.SidePanel;
import keyrate.ui.widgets.LiveScrollPane;
import keyrate.ui.widgets.Widgets;

/** The Run tab while it shows the user's own rounds: their story, and what its key assumes. */
public final class RoundsView extends VBox {
  /** The height that fits the story and the assumptions, in units of the text size. */
  private static final double ROOM = 39;

  /** The height of one more line of rounds, in the same units. */
  private static final double LINE = 7.2;

  private static final double TEXT = 15;

  public RoundsView(RoundsViewModel model, ObservableValue<Boolean> presenting) {
    setId("own-rounds");
    getStyleClass().addAll("page", "run");
    Label title = Widgets.styled(new Label(), "strong");
    title.setId("rounds-file");
    title
        .textProperty()
        .bind(model.analysis().map(now -> "Your own rounds, from " + now.file().getFileName()));
    Button back =
        Widgets.styled(
            Widgets.button("back-to-simulation", "Back to the simulation", model::close),
            Styles.ACCENT);
    HBox toolbar = Widgets.styled(new HBox(title, Widgets.spring(), back), "run-tools");
    toolbar.setMinHeight(USE_PREF_SIZE);

    List<String> sentences = model.assumptions();
    VBox list =
        Widgets.styled(new VBox(Widgets.paragraph(sentences.get(0), "strong")), "assumptions");
    for (String one : sentences.subList(1, sentences.size())) {
      list.getChildren().add(new HBox(6, Widgets.label("•"), Widgets.paragraph(one)));
    }
    ScrollPane assumptions = Widgets.styled(new LiveScrollPane(list), "panel");
    assumptions.setId("assumptions");
    assumptions.setFitToWidth(true);
    assumptions.setMinHeight(0);
    assumptions.setPrefHeight(0);
    setVgrow(assumptions, Priority.ALWAYS);
    StripView strip = new StripView(model.story, OwnStory.ROWS);
    getChildren()
        .addAll(
            toolbar, strip, new StepsView(model.story), new EndingView(model.story), assumptions);
    Stream.of(widthProperty(), heightProperty(), presenting)
        .forEach(
            size ->
                size.subscribe(
                    () -> Platform.runLater(() -> measure(strip, presenting.getValue()))));
  }

  /** A tall window shows more rounds, unless its text is to be read in a lecture hall. */
  private void measure(StripView strip, boolean presenting) {
    double em = Math.min(presenting ? Double.MAX_VALUE : TEXT, TextSize.filling(this, ROOM));
    setStyle("-fx-font-size: " + em + "px");
    strip.setLines(1 + (int) Math.max(0, (getHeight() / em - ROOM) / LINE));
  }

  /** Returns the side panel, which has the only settings that a finished run still has. */
  public static Node controls(RoundsViewModel model) {
    VBox bases = SidePanel.section();
    ObservableValue<Rounds> rounds = model.analysis().map(RoundsViewModel.Analysis::rounds);
    bases.setUserData(rounds);
    rounds.subscribe(
        now ->
            bases
                .getChildren()
                .setAll(
                    now == null
                        ? List.of()
                        : IntStream.range(0, now.bases().size())
                            .mapToObj(basis -> basis(model, now, basis))
                            .toList()));
    return new SidePanel(
        SidePanel.section(
            Widgets.paragraph(
                "Your run is over, so its rounds and its tests are settled. Choose ε once, and not"
                    + " by the key that it gives.",
                "muted"),
            new FieldView(model.epsilon())),
        bases,
        SidePanel.section(
            Widgets.paragraph(
                "Some entangled sources give Bob the opposite of Alice’s bit. Flip his bits only"
                    + " for such a source.",
                "muted")));
  }

  private static Node basis(RoundsViewModel model, Rounds rounds, int basis) {
    BooleanProperty flipped = new SimpleBooleanProperty();
    flipped.subscribe((before, now) -> model.flip(basis, now));
    CheckBox flip =
        Widgets.checkBox(
            "flip-" + basis,
            "Flip Bob’s bits",
            "Turns Bob’s bit over wherever he measured in this basis.",
            flipped);
    flip.setUserData(flipped);
    Label counts =
        Widgets.note(
            "basis-" + basis,
            "plain",
            model
                .analysis()
                .map(
                    now ->
                        Numerals.count(now.run().rounds().sifted(basis))
                            + " sifted, of which "
                            + Numerals.count(now.run().rounds().errors(basis))
                            + " wrong"));
    Label name = Widgets.paragraph("Basis " + UserText.name(rounds.bases().get(basis)), "strong");
    return new VBox(3, name, counts, flip);
  }
}
