package keyrate.figure.canvas;

import java.net.URL;
import java.util.Objects;

/** One of the bundled fonts, at a size. */
public record Face(Style style, double size) {
  public static final String FAMILY = "Source Sans 3";

  /** The bundled fonts. They make text take the same room on every system. */
  public enum Style {
    REGULAR("Regular"),
    BOLD("Bold"),
    ITALIC("It");

    private final String file;

    Style(String name) {
      this.file = "SourceSans3-" + name + ".ttf";
    }

    public URL resource() {
      return Objects.requireNonNull(Face.class.getResource(file));
    }
  }

  public Face scaled(double factor) {
    return new Face(style, size * factor);
  }
}
