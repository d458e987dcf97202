package keyrate.ui.run;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.ui.controls.FieldView;
import keyrate.ui.controls.SliderScale;
import keyrate.ui.plot.PageView;
import keyrate.ui.widgets.LiveScrollPane;
import keyrate.ui.widgets.Widgets;

/**
 * The Run tab: the channel and its sliders, the story of one run, and the plots of many. A window
 * too short for both shows the story or the plots.
 */
public final class RunView extends VBox {
  /** The height that fits both the story and the plots, in units of the text size. */
  private static final double ROOM_FOR_BOTH = 55;

  /** The height that fits the story alone, in the same units. */
  private static final double ROOM_FOR_STORY = 38;

  /** Below this width, in the same units, the sentences of the story need more lines. */
  private static final double NARROW = 70;

  private static final double LEAST_WIDTH = 52;
  private static final double SMALLEST_TEXT = 13;
  private static final double TEXT = 14;
  private static final double PRESENTED_TEXT = 17;

  private final RunViewModel model;

  public RunView(RunViewModel model, PageView plots) {
    this.model = model;
    getStyleClass().addAll("page", "run");
    Stream.of(QubitFigures.ACCEPTANCE, QubitFigures.TEST_ERRORS, QubitFigures.OBSERVED)
        .forEach(kind -> plots.card(kind).model().freeAxes());
    ToggleButton one = choice("one-run", "This run", Styles.LEFT_PILL);
    ToggleButton many = choice("many-runs", "Many runs", Styles.RIGHT_PILL);
    one.setOnAction(event -> choose(one, many));
    many.setOnAction(event -> choose(many, one));
    choose(one, many);
    ObservableValue<Boolean> enlarged = plots.enlarged();
    BooleanProperty roomy = new SimpleBooleanProperty();
    BooleanProperty cramped = new SimpleBooleanProperty();
    ChannelView picture = new ChannelView(model);
    Runnable measure =
        () -> {
          double em = textSize(plots.presenting().getValue());
          setStyle("-fx-font-size: " + em + "px");
          double both = (ROOM_FOR_BOTH + (getWidth() < NARROW * em ? 5 : 0)) * em;
          roomy.set(getHeight() >= both);
          cramped.set(getHeight() < ROOM_FOR_STORY * em);
          picture.setSpareHeight(getHeight() - (roomy.get() ? both : ROOM_FOR_STORY * em));
        };
    // This waits until after the layout pass, which must not change what it lays out.
    Stream.of(widthProperty(), heightProperty(), plots.presenting())
        .forEach(size -> size.subscribe(() -> Platform.runLater(measure)));
    // The tour shows the story, unless its step is about one plot.
    ObservableValue<Boolean> guided = plots.guided();
    BooleanBinding chooses =
        Bindings.createBooleanBinding(
            () -> !roomy.get() && !enlarged.getValue() && !guided.getValue(),
            roomy,
            enlarged,
            guided);
    BooleanBinding plotsAlone =
        Bindings.createBooleanBinding(
            () -> enlarged.getValue() || (chooses.get() && many.isSelected()),
            enlarged,
            chooses,
            many.selectedProperty());

    HBox choices = new HBox(one, many);
    Widgets.showWhile(choices, chooses);
    ScrollPane story = story(model);
    Widgets.showWhile(story, plotsAlone.not());
    Widgets.showWhile(
        plots,
        Bindings.createBooleanBinding(
            () -> plotsAlone.get() || (roomy.get() && !guided.getValue()),
            plotsAlone,
            roomy,
            guided));
    plots
        .visibleProperty()
        .subscribe(shown -> setVgrow(story, shown ? Priority.NEVER : Priority.ALWAYS));
    setVgrow(plots, Priority.ALWAYS);
    getChildren().addAll(channel(model, picture, cramped), toolbar(model, choices), story, plots);
    Stream.of(".sliders", "#seed", "#run-again")
        .forEach(control -> lookup(control).disableProperty().bind(plots.locked()));
  }

  /**
   * Shrinks the text in a small window, where seeing the whole story matters more than its size.
   */
  private double textSize(boolean presenting) {
    double fits = Math.min(Math.max(TEXT, getWidth() / LEAST_WIDTH), getHeight() / ROOM_FOR_STORY);
    return Math.max(SMALLEST_TEXT, Math.min(presenting ? PRESENTED_TEXT : TEXT, Math.floor(fits)));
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

  private static void choose(ToggleButton chosen, ToggleButton other) {
    chosen.setSelected(true);
    other.setSelected(false);
  }

  private static Node channel(RunViewModel model, Node picture, BooleanProperty cramped) {
    HBox.setHgrow(picture, Priority.ALWAYS);
    VBox sliders =
        new VBox(
            new FieldView(model.field(Parameter.INTERCEPT), "Eve intercepts")
                .withSlider(SliderScale.SHARE),
            new FieldView(model.field(Parameter.HONEST_QBER), "Noise flips")
                .withSlider(SliderScale.ERROR_RATE));
    HBox row = new HBox(10, picture, Widgets.styled(sliders, "sliders"));

    Label aim =
        Widgets.paragraph(
            "Alice and Bob want a secret key. Let Eve listen in, and see whether they notice.",
            "strong");
    Widgets.showWhile(aim, cramped.not());
    VBox channel = Widgets.styled(new VBox(aim, row), "panel", "channel");
    channel.setMinHeight(USE_PREF_SIZE);
    return channel;
  }

  private static Node toolbar(RunViewModel model, Node choices) {
    Button again =
        Widgets.styled(Widgets.button("run-again", "Run again", model::runAgain), Styles.ACCENT);
    Widgets.explain(again, "Carries out another run with the same settings, from the next seed.");
    Label note = Widgets.paragraph("Runs come from a seed, so these keys are no secret.", "role");
    FieldView seed = new FieldView(model.field(Parameter.SEED));
    seed.setMinWidth(USE_PREF_SIZE);
    HBox toolbar =
        Widgets.styled(new HBox(choices, Widgets.spring(), note, seed, again), "run-tools");
    toolbar.setMinHeight(USE_PREF_SIZE);
    return toolbar;
  }

  private static ScrollPane story(RunViewModel model) {

    Node ending = new EndingView(model);
    setVgrow(ending, Priority.ALWAYS);
    VBox parts =
        Widgets.styled(new VBox(new StripView(model), new StepsView(model), ending), "story-parts");
    // A scroll pane does not know that wrapped text is shorter when it is wider.
    ScrollPane story =
        new LiveScrollPane(parts) {
          @Override
          public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
          }

          @Override
          protected double computePrefHeight(double width) {
            return parts.prefHeight(width) + snappedTopInset() + snappedBottomInset();
          }
        };
    parts.needsLayoutProperty().subscribe(needed -> story.requestLayout());
    BooleanBinding scrolls =
        Bindings.createBooleanBinding(
            () -> parts.getHeight() > story.getViewportBounds().getHeight() + 1,
            parts.heightProperty(),
            story.viewportBoundsProperty());
    story.focusTraversableProperty().bind(scrolls);
    story.setFitToWidth(true);
    story.setFitToHeight(true);
    story.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return story;
  }
}
