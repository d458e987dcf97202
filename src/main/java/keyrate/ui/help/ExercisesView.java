package keyrate.ui.help;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.regex.Pattern;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import keyrate.support.Resources;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/**
 * Shows the exercises beside the window, each with its answer folded away. The text is that of
 * docs/exercises.md.
 */
public final class ExercisesView {
  private static final Pattern ITEM = Pattern.compile("(?m)^\\d+\\. .*(\\n +.*)*");

  private ExercisesView() {}

  /** Returns the numbered items of some Markdown, as plain text. */
  private static List<String> items(String text) {
    return ITEM.matcher(text).results().map(item -> plain(item.group())).toList();
  }

  private static String plain(String markdown) {
    return markdown.replaceAll("\\s+", " ").replace("*", "").strip();
  }

  public static void show(Window owner) {
    String[] parts =
        Resources.text(ExercisesView.class, "exercises.md")
            .replace("\r", "")
            .split("## Answers", 2);
    List<String> questions = items(parts[0]);
    List<String> answers = items(parts[1]);
    VBox list = new VBox(6, Widgets.paragraph(plain(parts[0].split("\n\n", -1)[1])));
    list.setId("exercises");
    list.setPadding(new Insets(0, 14, 0, 0));
    for (int i = 0; i < questions.size(); i++) {
      Label answer = Widgets.paragraph(answers.get(i).replaceFirst("\\d+\\. ", ""), "grounds");
      ToggleButton reveal = new ToggleButton("Answer");
      reveal.setId("answer-" + (i + 1));
      reveal.getStyleClass().add(Styles.SMALL);
      Widgets.showWhile(answer, reveal.selectedProperty());
      list.getChildren()
          .addAll(new Separator(), Widgets.paragraph(questions.get(i)), reveal, answer);
    }
    ScrollPane scroll = new ScrollPane(list);
    scroll.setFitToWidth(true);
    scroll.setPrefSize(440, 480);
    Dialog<ButtonType> dialog = Dialogs.beside(owner, "Exercises", scroll);
    dialog.setResizable(true);
    dialog.show();
  }
}
