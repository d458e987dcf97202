package keyrate.qubit;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import keyrate.curve.OwnCurve;
import keyrate.io.input.TextInput;
import keyrate.rate.Parameter;
import keyrate.text.Values;

/** A curve's text in a file of its own. */
public final class CurveFile {
  public static final String EXTENSION = "curve";

  private CurveFile() {}

  /** Returns a file's text, or enough of it to be refused as too long. */
  public static String text(Path file) {
    try (Reader in = TextInput.decode(TextInput.stream(file))) {
      CharBuffer text = CharBuffer.allocate(OwnCurve.MOST_BYTES + 1);
      for (int count = 0; count >= 0 && text.hasRemaining(); ) {
        count = in.read(text);
      }
      return text.flip().toString();
    } catch (IOException e) {
      throw TextInput.unreadable(TextInput.name(file), e);
    }
  }

  public static OwnCurve read(Path file) {
    return Values.curve(text(file), TextInput.name(file));
  }

  /** Returns settings in which the name of a curve's file is replaced by the curve. */
  public static Map<String, Object> resolved(
      Map<String, ?> typed, Function<String, OwnCurve> reader) {
    Map<String, Object> values = new LinkedHashMap<>(typed);
    values.computeIfPresent(Parameter.CURVE.key(), (key, file) -> reader.apply(file.toString()));
    return values;
  }

  public static Map<String, Object> resolved(Map<String, ?> typed) {
    return resolved(typed, file -> read(TextInput.path(file)));
  }
}
