package keyrate.qubit.rounds;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import keyrate.io.table.layout.LineLimit;
import keyrate.rate.BadInputException;
import keyrate.text.Prose;
import keyrate.text.Refusals;
import keyrate.text.UserText;

/**
 * Reads the layout of a textbook's table: a line for each field, with its name and then every
 * round.
 */
final class LabelledRows {
  private static final int LONGEST_LABEL = 60;
  private static final String GAPS = "\t;,|";

  /** A line's field, and where its cells start. */
  private record Label(RoundField field, int end) {}

  private LabelledRows() {}

  /**
   * Returns whether the start of a file has this layout. A header would name all fields in one
   * line.
   */
  static boolean fits(String head) {
    List<String> lines = head.lines().limit(50).toList();
    long labels =
        lines.stream().flatMap(line -> label(line).stream()).map(Label::field).distinct().count();
    boolean wide =
        head.indexOf('\0') < 0
            && lines.stream().anyMatch(line -> line.length() > LineLimit.MOST_CHARACTERS);
    return (wide
            || labels > 1
            || lines.stream()
                .anyMatch(
                    line -> label(line).isPresent() && line.contains("[") && !line.contains("]")))
        && lines.stream().noneMatch(LabelledRows::isHeader);
  }

  private static boolean isHeader(String line) {
    return label(line)
        .flatMap(first -> label(line.substring(first.end()).replaceFirst("^\\W+", "")))
        .isPresent();
  }

  /** The longest name counts, so that "Bob measurement basis" is no "Bob measurement". */
  private static Optional<Label> label(String line) {
    for (int end = Math.min(LONGEST_LABEL, line.length()); end > 0; end--) {
      if (end == line.length() || (GAPS + " :=").indexOf(line.charAt(end)) >= 0) {
        String name = line.substring(0, end).replaceAll("^[\\s|\"]+|\"$", "");
        Optional<RoundField> field =
            name.matches("(?s).*[\\p{L})]") ? RoundField.named(name) : Optional.empty();
        if (field.isPresent()) {
          return Optional.of(new Label(field.get(), end));
        }
      }
    }
    return Optional.empty();
  }

  static Rounds read(BufferedReader text) throws IOException {
    RoundCells cells = new RoundCells();
    Map<RoundField, Integer> lengths = new EnumMap<>(RoundField.class);
    List<String> unread = new ArrayList<>();
    int rounds = 0;
    long number = 0;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      number++;
      Label label = label(line).orElse(null);
      if (label == null) {
        List<String> words =
            List.of(
                line.substring(0, Math.min(200, line.length()))
                    .replaceFirst("^[\\s|\"]+", "")
                    .split("[\\t;,|:=\"]", -1));
        RoundField.refuseIntensities(
            words.get(0).replaceFirst("(\\s+[\\d.]+)+$", ""), words.subList(1, words.size()));
        if (line.chars().anyMatch(Character::isLetterOrDigit) && unread.size() <= 20) {
          unread.add(words.get(0));
        }
        continue;
      }
      if (lengths.containsKey(label.field())) {
        throw new BadInputException(
            "row "
                + number
                + " gives "
                + label.field().inWords
                + " a second time: keep one row for each");
      }
      Line read = new Line(cells, label.field(), number);
      List<String> whole = new ArrayList<>(List.of(line));
      // NumPy wraps a long array over several lines.
      for (boolean open = line.indexOf('[') > line.indexOf(']'); open; number++) {
        String more = text.readLine();
        if (more == null) {
          throw new BadInputException(
              "the list of " + label.field().inWords + " is not closed by ]");
        }
        whole.add(more);
        open = more.indexOf(']') < 0;
      }
      read.split(whole.size() == 1 ? line : String.join(" ", whole), label.end());
      lengths.put(label.field(), read.count);
      rounds = Math.max(rounds, read.filled);
    }
    check(lengths, rounds);
    List<String> remarks =
        new ArrayList<>(
            unread.isEmpty()
                ? List.of()
                : List.of("these rows are not read: " + UserText.list(unread)));
    return cells.settle(rounds, (code, round) -> "round " + (round + 1), remarks);
  }

  /**
   * A short row has lost a cell somewhere, after which every round would be matched with the wrong
   * one.
   */
  private static void check(Map<RoundField, Integer> lengths, int rounds) {
    List<String> missing =
        RoundField.NEEDED.stream()
            .filter(field -> !lengths.containsKey(field))
            .map(RoundField::key)
            .toList();
    if (!missing.isEmpty()) {
      throw new BadInputException("no row starts with the name " + String.join(" or ", missing));
    }
    lengths.forEach(
        (field, length) -> {
          if (length < rounds) {
            throw new BadInputException(
                "the row of %s has %s, but another has %s: write NA for a lost round"
                    .formatted(field.inWords, Prose.count(length, "round"), Prose.count(rounds)));
          }
        });
  }

  /** The cells of one line. They may be a list as Python prints it. */
  private static final class Line {
    private final RoundCells cells;
    private final RoundField field;
    private final long number;
    private int count;
    private int filled;

    Line(RoundCells cells, RoundField field, long number) {
      this.cells = cells;
      this.field = field;
      this.number = number;
    }

    void split(String line, int start) {
      String first = line.substring(start, Math.min(line.length(), start + 200));
      char gap = (char) GAPS.chars().filter(c -> first.indexOf(c) >= 0).findFirst().orElse(' ');
      Matcher opening =
          Pattern.compile(" *[:=]?\"? *" + Pattern.quote(String.valueOf(gap)) + "?").matcher(first);
      int from = start + (opening.lookingAt() ? opening.end() : 0);
      while (from <= line.length()) {
        int next = line.indexOf(gap, from);
        int to = next < 0 ? line.length() : next;
        String cell = bare(line.substring(from, to));
        if (gap != ' ' || !cell.isEmpty()) {
          add(cell);
        }
        from = to + 1;
      }
    }

    private static String bare(String cell) {
      int from = 0;
      int to = cell.length();
      while (from < to && " \t[\"'".indexOf(cell.charAt(from)) >= 0) {
        from++;
      }
      while (to > from && " \t]\"'".indexOf(cell.charAt(to - 1)) >= 0) {
        to--;
      }
      return UserText.trim(cell.substring(from, to));
    }

    private void add(String cell) {
      try {
        cells.put(count++, field, cell.isEmpty() && field == RoundField.DETECTED ? "0" : cell);
        filled = cell.isEmpty() ? filled : count;
      } catch (BadInputException e) {
        throw Refusals.inside("row " + number + ", round " + count, ": ", e);
      }
    }
  }
}
