package keyrate.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads text files that are packaged with the classes. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the rows of tab-separated text. */
  public static List<List<String>> table(Class<?> beside, String name) {
    return text(beside, name).lines().map(line -> List.of(line.split("\t", -1))).toList();
  }

  /** Returns the parts of a file that blank lines set apart, after its opening comment. */
  public static List<String> blocks(Class<?> beside, String name) {
    return Stream.of(text(beside, name).split("(\\r?\\n){2,}", -1)).skip(1).toList();
  }

  /** Returns the two parts of each line of the form {@code name: value}. */
  public static List<String[]> pairs(String text) {
    return text.lines().map(line -> line.split(": ", 2)).toList();
  }

  /** Returns such values by name. Those of one name are joined as lines. */
  public static Map<String, String> entries(String text) {
    return pairs(text).stream()
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (a, b) -> a + "\n" + b));
  }
}
