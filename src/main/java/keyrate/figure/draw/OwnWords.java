package keyrate.figure.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Series;
import keyrate.figure.View;
import keyrate.figure.canvas.RichText;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.text.UserText;

/**
 * The user's words for a figure's title, axis titles and legend.
 *
 * @param texts by their place: one of the constants here, or {@link #placeOf} a series
 */
public record OwnWords(Map<String, String> texts) {
  public static final OwnWords NONE = new OwnWords(Map.of());
  public static final String TITLE = "title";
  public static final String X = "x_label";
  public static final String Y = "y_label";
  public static final String Y_BELOW = "y_label_below";

  /** A title can wrap, so it may be longer than a name. */
  private static final int LONGEST_TITLE = 400;

  /** Empty words are dropped, which brings back the figure's own. */
  public OwnWords {
    Map<String, String> tidy = new HashMap<>(texts);
    tidy.replaceAll(
        (place, text) ->
            place.equals(TITLE) && text.length() <= LONGEST_TITLE
                ? UserText.printable(text)
                : UserText.name(text));
    tidy.values().removeIf(String::isEmpty);
    texts = Map.copyOf(tidy);
  }

  public OwnWords with(String place, String text) {
    Map<String, String> next = new HashMap<>(texts);
    next.put(place, text);
    return new OwnWords(next);
  }

  /**
   * Returns the place of an entry of the legend. It goes by a series' id, since labels hold numbers
   * that change.
   */
  public static String placeOf(Legend.Entry entry, Figure figure) {
    return figure.panels().stream()
        .flatMap(panel -> panel.series().stream())
        .filter(one -> Legend.Entry.of(one).equals(entry))
        .findFirst()
        .map(OwnWords::placeOf)
        .orElse("");
  }

  private static String placeOf(Series series) {
    return "legend " + series.id();
  }

  /** Returns the words that a figure has in each place that can be reworded. */
  public static Map<String, String> in(Figure figure) {
    Map<String, String> words = new LinkedHashMap<>();
    words.put(TITLE, RichText.plain(figure.title()));
    if (figure.formula().isEmpty()) {
      words.put(X, RichText.plain(figure.view().x().label()));
      words.put(Y, RichText.plain(figure.view().y().label()));
      Optional.ofNullable(figure.below())
          .ifPresent(below -> words.put(Y_BELOW, RichText.plain(below.view().y().label())));
      Legend.entries(figure)
          .forEach(
              entry ->
                  words.put(placeOf(entry, figure), RichText.plain(entry.label(), entry.role())));
    }
    words.remove("");
    words.values().removeIf(String::isEmpty);
    return words;
  }

  /** Returns a figure in these words. */
  public Figure on(Figure figure) {
    if (texts.isEmpty()) {
      return figure;
    }
    Map<Legend.Entry, String> entries = new HashMap<>();
    for (Figure panel : figure.panels()) {
      panel.series().stream()
          .filter(one -> !one.label().isEmpty())
          .forEach(
              one -> text(placeOf(one)).ifPresent(text -> entries.put(Legend.Entry.of(one), text)));
    }
    Figure below = figure.below();
    return panel(figure, Y, entries)
        .title(text(TITLE).orElse(figure.title()))
        .below(below == null ? null : panel(below, Y_BELOW, entries).build())
        .build();
  }

  private FigureBuilder panel(Figure panel, String y, Map<Legend.Entry, String> entries) {
    UnaryOperator<View> worded = view -> new View(axis(view.x(), X), axis(view.y(), y));
    List<Series> series = new ArrayList<>();
    for (Series one : panel.series()) {
      String text = entries.get(Legend.Entry.of(one));
      series.add(text == null ? one : Curves.labelled(one, text, one.origin().named(text)));
    }
    return FigureBuilder.from(panel)
        .only(series)
        .view(worded.apply(panel.view()))
        .whole(worded.apply(panel.whole()));
  }

  private Axis axis(Axis axis, String place) {
    return text(place).map(text -> Axes.titled(axis, text)).orElse(axis);
  }

  private Optional<String> text(String place) {
    return Optional.ofNullable(texts.get(place)).map(RichText::literal);
  }
}
