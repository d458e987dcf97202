package keyrate.scenario;

import java.nio.file.Path;
import keyrate.figure.Figure;
import keyrate.figure.export.LatexTable;
import keyrate.figure.export.SimpleTable;
import keyrate.io.AtomicFile;

/** The ways to write a figure's numbers. */
public enum TableFormat {
  SIMPLE("csv"),
  /** A row for each point, with the parameters behind it. */
  DETAILED("csv"),
  LATEX("tex");

  private final String extension;

  TableFormat(String extension) {
    this.extension = extension;
  }

  /** Returns the CSV that suits a figure: the simple one if its curves share their x. */
  public static TableFormat firstChoice(Figure figure) {
    return SimpleTable.find(figure).filter(SimpleTable::sharesX).isPresent() ? SIMPLE : DETAILED;
  }

  public String extension() {
    return extension;
  }

  public void write(Path file, Figure figure) {
    switch (this) {
      case SIMPLE -> AtomicFile.write(file, SimpleTable.of(figure).text(','));
      case DETAILED -> FigureCsv.write(file, figure);
      case LATEX -> AtomicFile.write(file, LatexTable.of(SimpleTable.of(figure)));
    }
  }
}
