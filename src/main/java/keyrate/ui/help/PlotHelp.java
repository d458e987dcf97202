package keyrate.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import keyrate.figure.Figure;
import keyrate.figure.View;
import keyrate.subject.FigureKind;
import keyrate.support.Resources;
import keyrate.ui.widgets.LiveScrollPane;
import keyrate.ui.widgets.Widgets;

/** What each plot's axes, series and colours mean. The text is in plots.tsv. */
public final class PlotHelp {
  private PlotHelp() {}

  public static String of(FigureKind<?> kind) {
    return of(kind.toString());
  }

  public static String of(String name) {
    return Resources.table(PlotHelp.class, "plots.tsv").stream()
        .filter(row -> List.of(row.get(0).split(" ", -1)).contains(name))
        .map(row -> String.join("\n\n", row.subList(1, row.size())))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("plots.tsv has no text for " + name));
  }

  /** Returns a column with a plot's help, and a link to the glossary for each of its symbols. */
  public static Region column(FigureKind<?> kind, Optional<Figure> figure, Runnable close) {
    String help = of(kind);
    FlowPane links = new FlowPane(4, 0, new Label("In the glossary:"));
    for (String symbol : Glossary.symbolsIn(help + " " + figure.map(PlotHelp::words).orElse(""))) {
      Hyperlink link = new Hyperlink(symbol);
      link.setOnAction(event -> GlossaryView.show(link.getScene().getWindow(), symbol));
      links.getChildren().add(link);
    }
    Button done = Widgets.button("close-help", "Close", close);
    done.setAccessibleHelp(help);
    VBox content = new VBox(8, Widgets.paragraph(help), done);
    if (links.getChildren().size() > 1) {
      content.getChildren().add(1, links);
    }
    ScrollPane column = Widgets.styled(new LiveScrollPane(content), "plot-help");
    column.setFitToWidth(true);
    return column;
  }

  /** Returns all the text that a figure draws. */
  static String words(Figure figure) {
    List<String> words = new ArrayList<>();
    for (Figure panel : figure.panels()) {
      View view = panel.view();
      words.addAll(List.of(panel.title(), panel.note(), view.x().label(), view.y().label()));
      panel.series().forEach(series -> words.add(series.label()));
      panel.formula().forEach(term -> words.add(term.math()));
    }
    return String.join(" ", words);
  }
}
