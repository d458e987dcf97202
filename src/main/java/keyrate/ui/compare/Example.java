package keyrate.ui.compare;

import java.util.List;
import java.util.Optional;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import keyrate.subject.Sweep;
import keyrate.support.Resources;

/**
 * An entry of the menu of examples.
 *
 * @param sweep what the pickers show for it. A figure that is no sweep at all leaves them empty
 */
public record Example(String title, FigureKind<?> kind, Optional<Sweep> sweep) {
  public static final List<Example> ALL =
      Resources.table(Example.class, "examples.tsv").stream().map(Example::of).toList();

  private static Example of(List<String> row) {
    FigureKind<?> kind =
        Subjects.drawing(row.get(1)).flatMap(subject -> subject.figure(row.get(1))).orElseThrow();
    return new Example(
        row.get(0),
        kind,
        row.size() > 2
            ? Optional.of(new Sweep(row.get(2), row.get(3), row.get(4)))
            : Optional.empty());
  }

  public static List<FigureKind<?>> figures() {
    return ALL.stream().<FigureKind<?>>map(Example::kind).distinct().toList();
  }
}
