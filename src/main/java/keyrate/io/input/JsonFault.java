package keyrate.io.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.Map;

/** Says where JSON is broken and why. The parser's own messages are written for programmers. */
final class JsonFault {
  /**
   * Each entry pairs a phrase of the parser's message with our own words for it. The first that
   * fits is taken.
   */
  private static final List<Map.Entry<String, String>> CAUSES =
      List.of(
          Map.entry("end-of-input", "the file ends before its brackets or quotes are closed"),
          Map.entry("comment", "JSON has no comments"),
          Map.entry("close marker", "a closing bracket does not match its opening one"),
          Map.entry("CTRL-CHAR", "a closing quote is missing, or text holds a line break or a tab"),
          Map.entry("escape", "a backslash in text must be doubled"),
          Map.entry("colon", "a colon must follow the key"),
          Map.entry(
              "comma",
              "a comma is missing, or a value that is no plain number needs double quotes"),
          Map.entry("field name", "a key in double quotes must come here"),
          Map.entry("Non-standard token", "JSON has no NaN or Infinity"),
          Map.entry("numeric value", "a number must be written like 0.025 or 1e6"),
          Map.entry("length", "a value is too long"));

  private JsonFault() {}

  /** Returns the place and the cause, to follow "is not valid JSON". */
  static String describe(JsonProcessingException e, String text) {
    String message = e.getOriginalMessage();
    String cause =
        CAUSES.stream()
            .filter(one -> message.contains(one.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("a value must be a plain number, true, false, or text in double quotes");
    JsonLocation place = e.getLocation();
    if (place == null) {
      return ": " + cause;
    }
    int at = (int) Math.max(0, Math.min(text.length(), place.getCharOffset()));
    String before = text.substring(0, at).stripTrailing();
    if (before.endsWith(",") && (text.startsWith("}", at) || text.startsWith("]", at))) {
      cause = "no comma may stand before a closing bracket";
    } else if (before.matches("(?s).*\\d,")
        && at < text.length()
        && Character.isDigit(text.charAt(at))) {
      cause = "a number takes a decimal point, and no commas";
    }
    return " at line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + cause;
  }
}
