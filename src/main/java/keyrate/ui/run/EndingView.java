package keyrate.ui.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import keyrate.qubit.simulation.Bits;
import keyrate.ui.widgets.Widgets;

/** How the run ended and why, beside the two keys and Eve's guess. */
final class EndingView extends HBox {
  private static final int MOST_BITS = 64;

  private final Label title = Widgets.paragraph("", "verdict");
  private final Label reason = Widgets.paragraph("");
  private final Label eve = Widgets.paragraph("");
  private final BitRow aliceRow = new BitRow("Alice", "alice");
  private final BitRow bobRow = new BitRow("Bob", "bob");
  private final BitRow eveRow = new BitRow("Eve", "eve");
  private final VBox bits = new VBox(3, new VBox(aliceRow, bobRow, eveRow), eve);

  /** Shows as many bits of a string as fit, and marks those that differ from Alice's. */
  private static final class BitRow extends Region {
    private final String owner;
    private final Label name;
    private final Label more = Widgets.label("…", "muted");
    private final List<Text> digits =
        Stream.generate(() -> Widgets.styled(new Text(), "digit")).limit(MOST_BITS).toList();
    private int length;

    BitRow(String owner, String style) {
      this.owner = owner;
      this.name = Widgets.label("", "name", style);
      setId("bits-" + style);
      getChildren().addAll(name, more);
      getChildren().addAll(digits);
    }

    void show(String noun, Optional<Bits> bits, Optional<Bits> alices) {
      setVisible(bits.isPresent());
      setManaged(bits.isPresent());
      name.setText(owner + "’s " + noun);
      length = bits.map(Bits::length).orElse(0);
      for (int i = 0; i < Math.min(MOST_BITS, length); i++) {
        int bit = bits.orElseThrow().get(i);
        digits.get(i).setText(Integer.toString(bit));
        Widgets.mark(digits.get(i), "wrong", bit != alices.orElseThrow().get(i));
      }
      requestLayout();
    }

    @Override
    protected double computePrefHeight(double width) {
      return 1.25 * name.getFont().getSize();
    }

    @Override
    protected void layoutChildren() {
      double em = name.getFont().getSize();
      double start = 5.8 * em;
      double pitch = Math.ceil(0.56 * em);
      int shown = Math.min(Math.min(MOST_BITS, length), (int) ((getWidth() - start - em) / pitch));
      name.autosize();
      more.autosize();
      more.setVisible(shown < length);
      more.setLayoutX(Math.rint(start + shown * pitch));
      for (int i = 0; i < MOST_BITS; i++) {
        digits.get(i).setVisible(i < shown);
        digits.get(i).setLayoutX(Math.rint(start + i * pitch));
        digits.get(i).setLayoutY(Math.rint(name.getBaselineOffset()));
      }
    }
  }

  EndingView(StoryViewModel model) {
    getStyleClass().addAll("panel", "ending");
    setMinHeight(USE_PREF_SIZE);
    title.setId("run-verdict");
    reason.setId("run-reason");
    eve.setId("eve-score");
    VBox words = new VBox(title, reason, Widgets.note("run-problem", "error", model.problem));

    for (VBox half : List.of(words, bits)) {
      half.setPrefWidth(100);
      half.setMinWidth(0);
      half.setAlignment(Pos.CENTER_LEFT);
      setHgrow(half, Priority.ALWAYS);
    }
    getChildren().addAll(words, bits);
    reason.textProperty().bind(model.reason());
    model.story.subscribe(
        story -> Optional.ofNullable(story).map(Story::ending).ifPresent(this::show));
  }

  /**
   * Reserves room for any usual ending, so that the plots below keep still while a slider moves.
   */
  @Override
  protected double computePrefHeight(double width) {
    return Math.max(6.9 * reason.getFont().getSize(), super.computePrefHeight(width));
  }

  static void colour(Node node, Story.Ending ending) {
    Widgets.mark(node, "good", ending.tone() == Story.Tone.GOOD);
    Widgets.mark(node, "bad", ending.tone() == Story.Tone.BAD);
  }

  private void show(Story.Ending ending) {
    title.setText(ending.title());
    eve.setText(ending.remark());
    colour(this, ending);
    colour(title, ending);

    Optional<Story.BitStrings> strings = ending.strings();
    String noun = strings.map(Story.BitStrings::noun).orElse("");
    Optional<Bits> alices = strings.map(Story.BitStrings::alice);
    aliceRow.show(noun, alices, alices);
    bobRow.show(noun, strings.map(Story.BitStrings::bob), alices);
    eveRow.show("guess", strings.flatMap(Story.BitStrings::eve), alices);
    bits.setVisible(strings.isPresent());
    bits.setManaged(strings.isPresent());
  }
}
