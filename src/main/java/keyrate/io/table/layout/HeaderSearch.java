package keyrate.io.table.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.io.table.layout.Aligned.Token;
import keyrate.text.TypedNumber;
import keyrate.text.Units;
import keyrate.text.UserText;

/** Finds the header among a file's first lines, which may also hold titles, notes and comments. */
final class HeaderSearch {
  /** How far past the first likely header a better one is looked for: the first may be a title. */
  private static final int LOOK_AHEAD = 20;

  private static final int MOST_LINES_OF_A_HEADER = 8;
  static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?[,;\\t]*", Pattern.CASE_INSENSITIVE);

  private final List<String> lines;
  private final Predicate<String> known;
  private final String separators;

  HeaderSearch(List<String> lines, Predicate<String> known) {
    this.lines = lines;
    this.known = known;
    Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
    // In a tie the earlier separator wins. So in a file of one column, 1,000,000 stays one value.
    this.separators =
        declared.matches() && "\"#".indexOf(declared.group(1)) < 0 ? declared.group(1) : "\t;,| ";
  }

  /** NumPy writes its header as a comment, so comments are tried when nothing else fits. */
  Optional<Header> find() {
    return byNames(false).or(() -> byNames(true)).or(this::byShape);
  }

  /** Returns the line and the separator that together name the most of the wanted columns. */
  private Optional<Header> byNames(boolean inComments) {
    Header best = null;
    long bestScore = 0;
    int end = lines.size();
    for (int i = 0; i < end; i++) {
      // The data has begun, and a header further down would lose these rows.
      if (best != null && i >= best.next() && isRowOf(best, lines.get(i))) {
        break;
      }
      if (lines.get(i).isBlank() || isComment(lines.get(i)) != inComments) {
        continue;
      }
      for (Header header : readings(i)) {
        long score = header.titles().stream().filter(known).count();
        // A title such as "Rate against n" has names in it too, so spaces lose a tie.
        boolean better =
            score > bestScore
                || (score == bestScore
                    && best != null
                    && best.separator() == Aligned.SEPARATOR
                    && i >= best.next());
        // One known word among numbers is a note such as "qber, 0.03", not a header.
        if (better && (score > 1 || header.titles().stream().noneMatch(TypedNumber::isNumber))) {
          end = best == null ? Math.min(end, i + LOOK_AHEAD) : end;
          best = header;
          bestScore = score;
        }
      }
    }
    return Optional.ofNullable(best).map(this::unpadded);
  }

  private boolean isRowOf(Header header, String line) {
    List<String> cells = Header.split(line, header.separator());
    List<String> titles = header.titles();
    return !isComment(line)
        && cells.size() == titles.size()
        && IntStream.range(0, cells.size())
            .anyMatch(i -> known.test(titles.get(i)) && TypedNumber.isNumber(cells.get(i)));
  }

  private static List<Character> each(String characters) {
    return characters.chars().mapToObj(c -> (char) c).toList();
  }

  private static boolean isComment(String line) {
    return UserText.trim(line).matches("(#|% ).*");
  }

  /** Returns the ways to read a line as a header. */
  private List<Header> readings(int index) {
    List<Header> readings = new ArrayList<>();
    boolean comment = isComment(lines.get(index));
    String line = comment ? lines.get(index).replaceFirst("[#%]", " ") : lines.get(index);
    if (line.chars().noneMatch(Character::isLetter)) {
      return readings;
    }
    for (char separator : each(separators)) {
      if (separator != Aligned.SEPARATOR) {
        Header header = delimited(index, line, separator);
        readings.add(comment ? fitted(header, separator + separators).orElse(header) : header);
      } else if (line.length() < 4096) {
        String choices = comment ? separator + separators : " ";
        for (List<Token> names :
            List.of(Aligned.phrases(line), Aligned.names(line, known), Aligned.words(line))) {
          fitted(new Header(index, index + 1, separator, names), choices).ifPresent(readings::add);
        }
      }
    }
    // "n,rounds" is two names, though it would also do as one name with its unit.
    if (!line.contains("\"") && line.strip().matches(".*[\\t;,|].*")) {
      readings.removeIf(header -> header.names().size() == 1);
    }
    return readings;
  }

  private Header delimited(int index, String line, char separator) {
    boolean wrapped = line.chars().filter(c -> c == '"').count() % 2 == 1;
    int end = Math.min(lines.size(), index + MOST_LINES_OF_A_HEADER);
    String rest = wrapped ? "\n" + String.join("\n", lines.subList(index + 1, end)) : "";
    List<String> cells = Delimited.rawCells(line + rest, separator);
    int breaks = (int) String.join("", cells).chars().filter(c -> c == '\n').count();
    List<Token> names = Header.unplaced(cells.stream().map(UserText::trim).toList());
    return new Header(index, index + 1 + breaks, separator, names);
  }

  /** Returns the header with the first of some separators that gives the data its columns. */
  private Optional<Header> fitted(Header header, String choices) {
    int width = header.names().size();
    for (char separator : each(choices)) {
      boolean fits = data(header).limit(3).anyMatch(line -> hasWidth(line, separator, width));
      if (fits && (width > 1 || separator == header.separator())) {
        return Optional.of(header.with(separator));
      }
    }
    return Optional.empty();
  }

  private static boolean hasWidth(String line, char separator, int width) {
    List<String> cells = Header.split(line, separator);
    boolean asPhrases = separator == Aligned.SEPARATOR && Aligned.phrases(line).size() == width;
    return cells.stream().anyMatch(TypedNumber::isNumber)
        && (cells.size() == width || cells.size() == width + 1 || asPhrases);
  }

  private Stream<String> data(Header header) {
    return lines.subList(header.next(), lines.size()).stream()
        .filter(line -> !line.isBlank() && !isComment(line));
  }

  /**
   * People line columns up with several tabs, which do not stand for empty cells. Such a file is
   * read as if it were aligned with spaces.
   */
  private Header unpadded(Header header) {
    List<Token> named = header.names().stream().filter(name -> !name.text().isEmpty()).toList();
    List<List<String>> rows =
        data(header).limit(LOOK_AHEAD).map(line -> Header.split(line, '\t')).toList();
    Predicate<List<String>> isShifted =
        row ->
            row.size() != header.names().size()
                && !row.get(row.size() - 1).isEmpty()
                && row.get(0).isEmpty() == header.titles().get(0).isEmpty();
    boolean padded =
        header.separator() == '\t'
            && rows.stream().allMatch(row -> Header.filled(row).size() == named.size())
            && rows.stream().anyMatch(isShifted);
    return padded ? new Header(header.first(), header.next(), Aligned.SEPARATOR, named) : header;
  }

  /** With no known name, the header is what stands over the first line of numbers, if anything. */
  private Optional<Header> byShape() {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Optional<Character> separator =
          isComment(line)
              ? Optional.empty()
              : each(separators).stream()
                  .filter(c -> numericShare(Header.split(line, c)) >= 0.5)
                  .max(Comparator.comparingDouble(c -> numericShare(Header.split(line, c))));
      if (separator.isPresent()) {
        return Optional.of(over(i, separator.get()));
      }
    }
    return Optional.empty();
  }

  private static double numericShare(List<String> cells) {
    List<String> filled = Header.filled(cells);
    long numbers = filled.stream().filter(TypedNumber::isNumber).count();
    long values = numbers + filled.stream().filter(Missing::hasNoValue).count();
    return numbers > 0 && values > 1 ? (double) values / filled.size() : 0;
  }

  private Header over(int data, char separator) {
    int width = Header.split(lines.get(data), separator).size();
    Header found =
        new Header(data, data, separator, Header.unplaced(Collections.nCopies(width, "")));
    for (int i = data - 1; i >= Math.max(0, data - MOST_LINES_OF_A_HEADER); i--) {
      Optional<Header> header =
          readings(i).stream()
              .filter(one -> one.separator() == separator && one.next() <= data)
              .filter(one -> one.names().size() >= Math.max(2, width - 1))
              .filter(one -> !isComment(lines.get(one.first())) || one.names().size() == width)
              .findFirst();
      found = header.orElse(found);
      // If this line holds units, the names are further up.
      if (header.isPresent()
          && found.titles().stream().noneMatch(title -> !title.isEmpty() && Units.isUnit(title))) {
        break;
      }
    }
    return found;
  }
}
