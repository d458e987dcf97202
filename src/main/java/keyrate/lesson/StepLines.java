package keyrate.lesson;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import keyrate.rate.BadInputException;
import keyrate.text.Refusals;
import keyrate.text.UserText;
import keyrate.text.Values;

/** The lines of one step by their keys, each with its place in the file. */
final class StepLines {

  private record Line(int number, String text) {}

  final int start;
  private final Map<LineKey, Line> lines = new EnumMap<>(LineKey.class);

  StepLines(int start) {
    this.start = start;
  }

  void add(int number, String line) {
    at(
        number,
        () -> {
          int colon = line.indexOf(':');
          if (colon < 0) {
            throw new BadInputException(
                "it has no colon. Each line must be a key and its text, as in \"story: ...\"; to go"
                    + " on with a long text, repeat the key");
          }
          LineKey key =
              Values.choice("the key", List.of(LineKey.values()), line.substring(0, colon));
          String text = UserText.printable(line.substring(colon + 1));
          if (text.isEmpty()) {
            throw new BadInputException(key + " has no text after its colon");
          }
          Line earlier = lines.get(key);
          if (earlier != null && key.joint().isEmpty()) {
            throw new BadInputException(
                "this step has its "
                    + key
                    + " in line "
                    + earlier.number()
                    + " already"
                    + (key == LineKey.TITLE ? ": a blank line starts the next step" : ""));
          }
          lines.put(
              key,
              earlier == null
                  ? new Line(number, text)
                  : new Line(earlier.number(), earlier.text() + key.joint().orElseThrow() + text));
          return key;
        });
  }

  boolean has(LineKey key) {
    return lines.containsKey(key);
  }

  /** Returns how a message on a key starts. */
  String place(LineKey key) {
    return "line " + Objects.requireNonNull(lines.get(key)).number() + ": ";
  }

  /** Returns the text of a key, or empty. */
  String text(LineKey key) {
    return read(key, text -> text).orElse("");
  }

  /** Reads the text of a key, if the step has it. Any refusal gets the number of its line. */
  <T> Optional<T> read(LineKey key, Function<String, T> reader) {
    return Optional.ofNullable(lines.get(key))
        .map(line -> at(line.number(), () -> reader.apply(line.text())));
  }

  /** Refuses a key unless the rest of the step suits it. */
  void require(LineKey key, boolean suits, String why) {
    read(
        key,
        text -> {
          if (!suits) {
            throw new BadInputException(key + " " + why);
          }
          return text;
        });
  }

  static <T> T at(int line, Supplier<T> job) {
    try {
      return job.get();
    } catch (BadInputException e) {
      throw Refusals.inside("line " + line, ": ", e);
    }
  }
}
