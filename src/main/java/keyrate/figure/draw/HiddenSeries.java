package keyrate.figure.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.figure.Figure;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;

/**
 * The series that the user has hidden. They are kept by id, since labels hold numbers that change.
 */
public record HiddenSeries(Set<String> ids) {
  public static final HiddenSeries NONE = new HiddenSeries(Set.of());

  public HiddenSeries {
    ids = Set.copyOf(ids);
  }

  /** Hides or shows everything that an entry of the legend stands for. */
  public HiddenSeries toggled(Legend.Entry entry, Figure figure) {
    Set<String> next = new HashSet<>(ids);
    List<String> members = members(entry, figure).toList();
    if (hides(entry, figure)) {
      members.forEach(next::remove);
    } else {
      next.addAll(members);
    }
    return new HiddenSeries(next);
  }

  public HiddenSeries withPinsShown() {
    return new HiddenSeries(
        ids.stream().filter(id -> !id.matches("pin\\d+-.*")).collect(Collectors.toSet()));
  }

  public boolean hides(Legend.Entry entry, Figure figure) {
    return !ids.isEmpty() && members(entry, figure).anyMatch(ids::contains);
  }

  private static Stream<String> members(Legend.Entry entry, Figure figure) {
    return figure.panels().stream()
        .flatMap(panel -> panel.series().stream())
        .filter(
            one ->
                one.role() == entry.role()
                    && one.style() == entry.style()
                    && (one.label().equals(entry.label())
                        || (one.role() == Role.PINNED && one.label().isEmpty())))
        .map(Series::id);
  }

  /** Returns the figure without the hidden series, and without their pinned twins. */
  public Figure from(Figure figure) {
    if (ids.isEmpty()) {
      return figure;
    }
    List<Series> kept = new ArrayList<>(figure.series());
    kept.removeIf(one -> ids.contains(one.id()) || ids.contains(one.origin().twin()));
    // A pin's label is on one of its series. If that one goes, another must say whose they are.
    for (int i = 0; i < kept.size(); i++) {
      Series one = kept.get(i);
      if (one.role() == Role.PINNED && pinLabel(kept, one.style()).isEmpty()) {
        kept.set(i, Curves.labelled(one, pinLabel(figure.series(), one.style()), one.origin()));
      }
    }
    return figure.withSeries(kept, figure.below() == null ? null : from(figure.below()));
  }

  private static String pinLabel(List<Series> series, int style) {
    return series.stream()
        .filter(one -> one.role() == Role.PINNED && one.style() == style)
        .map(Series::label)
        .filter(label -> !label.isEmpty())
        .findFirst()
        .orElse("");
  }
}
