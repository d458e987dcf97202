package keyrate.figure.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import keyrate.rate.BadInputException;

/** The scenario that an exported picture carries, as text. */
public final class Embedded {
  /** The namespace of the element that holds the scenario in an SVG. */
  public static final String XML_NAMESPACE = "urn:keyrate-explorer:scenario";

  private Embedded() {}

  static BadInputException noScenarioIn(String name) {
    return new BadInputException(
        name
            + " holds no scenario: it was not exported by Keyrate Explorer, or an editor removed"
            + " it");
  }

  /**
   * Returns the JSON in a picture, or the stream itself if it is not a picture. The stream must
   * support marks.
   */
  public static InputStream unwrapped(InputStream in, String name) throws IOException {
    in.mark(64);
    String start = new String(in.readNBytes(64), ISO_8859_1);
    in.reset();
    if (start.startsWith("%PDF")) {
      throw new BadInputException(
          name + " is a PDF, which holds no scenario: a PNG or an SVG does");
    }
    if (PngFile.isPng(in)) {
      return PngFile.scenario(in, name);
    }
    return start.matches("(?s)[\\s\\x00\\x80-\\xff]*<.*") ? SvgScenario.read(in, name) : in;
  }
}
