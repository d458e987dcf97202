package keyrate.ui.run;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.ui.controls.FieldView;
import keyrate.ui.controls.SliderScale;
import keyrate.ui.plot.PageView;
import keyrate.ui.widgets.Widgets;

/**
 * The Run tab: the channel and its sliders, the story of one run, and the plots of many. A window
 * too short for both shows the story or the plots. The verdict is in view at any size.
 */
public final class RunView extends VBox {
  /** The height that fits both the story and the plots, in units of the text size. */
  private static final double ROOM_FOR_BOTH = 56;

  /** The height that fits the story alone, in the same units. */
  private static final double ROOM_FOR_STORY = 40;

  /** Below this height, the story must do without its strip of rounds. */
  private static final double ROOM_FOR_STRIP = 36;

  /** Below this width, in the same units, the sentences of the story need more lines. */
  private static final double NARROW = 70;

  private static final double TEXT = 14;

  private final RunViewModel model;
  private final BooleanProperty roomy = new SimpleBooleanProperty();
  private final DoubleProperty lines = new SimpleDoubleProperty(ROOM_FOR_STORY);

  public RunView(RunViewModel model, PageView plots) {
    this.model = model;
    model.active.bind(plots.active());
    getStyleClass().addAll("page", "run");
    Stream.of(QubitFigures.ACCEPTANCE, QubitFigures.TEST_ERRORS, QubitFigures.OBSERVED)
        .forEach(kind -> plots.card(kind).model().freeAxes());
    ToggleButton one = choice("one-run", "This run", Styles.LEFT_PILL);
    ToggleButton many = choice("many-runs", "Many runs", Styles.RIGHT_PILL);
    BooleanProperty plotsFirst = plots.plotsFirst();
    for (ToggleButton button : List.of(one, many)) {
      button.setOnAction(
          event -> {
            plotsFirst.set(button.equals(many));
            button.setSelected(true);
          });
      plotsFirst.subscribe(first -> button.setSelected(first == button.equals(many)));
    }

    // A lesson shows the story or the plots, as its step says.
    ObservableValue<Boolean> guided = plots.guided();
    ObservableValue<Boolean> enlarged = plots.enlarged();
    ChannelView picture = new ChannelView(model);
    // This waits until after the layout pass, which must not change what it lays out.
    Stream.of(widthProperty(), heightProperty(), plots.presenting(), guided)
        .forEach(
            size ->
                size.subscribe(
                    (before, now) ->
                        Platform.runLater(
                            () ->
                                measure(
                                    picture, plots.presenting().getValue(), guided.getValue()))));
    BooleanBinding chooses =
        Bindings.createBooleanBinding(
            () ->
                !roomy.get()
                    && !enlarged.getValue()
                    && (!guided.getValue() || plots.presenting().getValue()),
            roomy,
            enlarged,
            guided,
            plots.presenting());
    BooleanBinding plotsAlone =
        Bindings.createBooleanBinding(
            () -> enlarged.getValue() || (!roomy.get() && plotsFirst.get()),
            enlarged,
            roomy,
            plotsFirst);

    HBox choices = new HBox(one, many);
    Widgets.showWhile(choices, chooses);
    Node strip =
        new StripView(
            model.story,
            RunReport.ROWS,
            StripView.key("1", "knows", "Eve has the bit"),
            StripView.key("?", "missed", "Eve’s basis was wrong"));
    Node steps = new StepsView(model.story);
    Node ending = new EndingView(model.story);
    Node channel = channel(picture, plotsAlone.and(lines.lessThan(ROOM_FOR_STRIP)));
    Widgets.showWhile(strip, plotsAlone.not().and(lines.greaterThanOrEqualTo(ROOM_FOR_STRIP)));
    Widgets.showWhile(steps, plotsAlone.not());
    Widgets.showWhile(ending, plotsAlone.not());
    Widgets.showWhile(plots, plotsAlone.or(roomy));
    plots
        .visibleProperty()
        .subscribe(
            shown ->
                Stream.of(channel, strip, ending)
                    .forEach(part -> setVgrow(part, shown ? Priority.NEVER : Priority.ALWAYS)));
    setVgrow(plots, Priority.ALWAYS);
    getChildren().addAll(channel, toolbar(choices, plotsAlone), strip, steps, ending, plots);
    Stream.of(".sliders", "#seed", "#run-again")
        .forEach(control -> lookup(control).disableProperty().bind(plots.locked()));
  }

  /** The story alone takes the size of text that fills the tab. */
  private void measure(ChannelView picture, boolean presenting, boolean guided) {
    double both = (ROOM_FOR_BOTH + (getWidth() < NARROW * TEXT ? 5 : 0)) * TEXT;
    roomy.set(getHeight() >= both && !presenting && !guided);
    double em =
        roomy.get() ? TEXT : TextSize.filling(this, presenting ? ROOM_FOR_STRIP : ROOM_FOR_STORY);
    setStyle("-fx-font-size: " + em + "px");
    lines.set(getHeight() / em);
    picture.setSpareHeight(getHeight() - (roomy.get() ? both : ROOM_FOR_STORY * em));
  }

  /** Returns whether the strip and the test are those of the current settings. */
  public boolean hasCaughtUp() {
    return model.hasCaughtUp();
  }

  private static ToggleButton choice(String id, String text, String side) {
    ToggleButton button = Widgets.styled(new ToggleButton(text), side);
    button.setId(id);
    button.setMinWidth(USE_PREF_SIZE);
    return button;
  }

  /**
   * Where plots would have too little room, the two sliders stand side by side, without the
   * picture.
   */
  private Node channel(Node picture, BooleanBinding bare) {
    HBox.setHgrow(picture, Priority.ALWAYS);
    Widgets.showWhile(picture, bare.not());
    Node eve =
        new FieldView(model.field(Parameter.INTERCEPT), "Eve intercepts")
            .withSlider(SliderScale.SHARE);
    Node noise =
        new FieldView(model.field(Parameter.HONEST_QBER), "Noise flips")
            .withSlider(SliderScale.ERROR_RATE);
    GridPane sliders = Widgets.styled(new GridPane(), "sliders");
    sliders.addColumn(0, eve, noise);
    Stream.of(eve, noise).forEach(one -> GridPane.setHgrow(one, Priority.ALWAYS));
    sliders.setUserData(bare);
    bare.subscribe(
        now -> {
          GridPane.setConstraints(noise, now ? 1 : 0, now ? 0 : 1);
          HBox.setHgrow(sliders, now ? Priority.ALWAYS : Priority.NEVER);
        });
    HBox row = new HBox(10, picture, sliders);

    setVgrow(row, Priority.ALWAYS);
    Label aim =
        Widgets.paragraph(
            "Alice and Bob want a secret key. Let Eve listen in, and see whether they notice.",
            "strong");
    Widgets.showWhile(aim, lines.greaterThanOrEqualTo(ROOM_FOR_STORY));
    VBox channel = Widgets.styled(new VBox(aim, row), "panel", "channel");
    channel.setMinHeight(USE_PREF_SIZE);
    return channel;
  }

  private Node toolbar(Node choices, BooleanBinding plotsAlone) {
    Button again =
        Widgets.styled(Widgets.button("run-again", "Run again", model::runAgain), Styles.ACCENT);
    Widgets.explain(again, "Carries out another run with the same settings, from the next seed.");
    Label note = Widgets.paragraph("Runs come from a seed, so these keys are no secret.", "role");
    Widgets.showWhile(note, plotsAlone.not());
    Label verdict = Widgets.paragraph("", "verdict");
    verdict.setId("short-verdict");
    verdict.textProperty().bind(model.story.story.map(story -> story.ending().title()));
    model.story.story.subscribe(
        story ->
            Optional.ofNullable(story).ifPresent(now -> EndingView.colour(verdict, now.ending())));
    Widgets.showWhile(verdict, plotsAlone);
    FieldView seed = new FieldView(model.field(Parameter.SEED));
    seed.setMinWidth(USE_PREF_SIZE);
    HBox toolbar =
        Widgets.styled(
            new HBox(choices, verdict, Widgets.spring(), note, seed, again), "run-tools");
    toolbar.setMinHeight(USE_PREF_SIZE);
    return toolbar;
  }
}
