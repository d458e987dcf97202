package keyrate.link.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;
import keyrate.text.Prose;

/** Collects the curves of a link's figure, and why some of them cannot be drawn. */
final class LinkCurves {
  private final List<Series> series = new ArrayList<>();
  private final Map<String, List<String>> missingByReason = new LinkedHashMap<>();
  private boolean rowless;

  /**
   * Adds a curve. One with nothing to show on a logarithmic axis leaves the legend, but keeps its
   * rows in an export.
   *
   * @param name what a sentence calls it
   */
  void add(Series curve, String name, String whyMissing) {
    if (Curves.heights(curve).anyMatch(rate -> rate > 0)) {
      series.add(curve);
    } else {
      series.add(
          new Series(
              curve.id(), "", curve.role(), curve.mark(), curve.points(), 0, curve.origin()));
      explain(name, whyMissing);
      rowless |= Curves.heights(curve).findAny().isEmpty();
    }
  }

  /** Returns the note for an export, which needs it only if some curve has no rows there. */
  List<String> context() {
    return rowless ? List.of(note()) : List.of();
  }

  void leaveOut(String name, String why) {
    rowless = true;
    explain(name, why);
  }

  private void explain(String name, String why) {
    missingByReason.computeIfAbsent(why, any -> new ArrayList<>()).add(name);
  }

  List<Series> with(Series marker) {
    List<Series> all = new ArrayList<>(series);
    all.add(marker);
    return all;
  }

  String note() {
    return missingByReason.entrySet().stream()
        .map(
            why ->
                "The plot leaves out %s: %s.".formatted(Prose.list(why.getValue()), why.getKey()))
        .collect(Collectors.joining(" "));
  }
}
