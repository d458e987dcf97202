package keyrate.io.table;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import keyrate.rate.BadInputException;
import keyrate.text.Words;

/**
 * What a reader is unsure of in a file's columns. It gathers all of its doubts before it stops, so
 * that the user can settle them in one go.
 */
public final class Questions {
  private final CsvInput input;

  /** Each doubt, with the sentence on {@code --columns} that would settle it, or empty. */
  private final Map<String, String> doubts = new LinkedHashMap<>();

  /** What is missing, with its pair for {@code --columns}. */
  private final Map<String, String> missing = new LinkedHashMap<>();

  private final Set<String> toLeaveOut = new LinkedHashSet<>();

  /** Whether every doubt would go if the user picked the columns. */
  private boolean choosable = true;

  Questions(CsvInput input) {
    this.input = input;
  }

  /** Notes a doubt that only a change to the file can settle. */
  public void ask(String doubt) {
    ask(doubt, "");
  }

  /** Notes a doubt, and how the command line can settle it. Neither ends in a full stop. */
  public void ask(String doubt, String answer) {
    doubts.putIfAbsent(doubt, answer);
    choosable = false;
  }

  /** Notes a doubt that any choice of the columns would settle. */
  void askToChoose(String doubt, String answer) {
    doubts.putIfAbsent(doubt + ": " + input.listed(), answer);
  }

  /** Offers to settle a doubt by saying that no column holds some key. */
  public void offerToLeaveOut(String key) {
    toLeaveOut.add(key + "=");
  }

  /** Notes that no column holds something that is needed. */
  public void askFor(String what, String key) {
    missing.put("no column " + what, key + (input.hasHeader() ? "=NAME" : "=NUMBER"));
  }

  /** Refuses the file, if there is any question. */
  public void raise() {
    if (doubts.isEmpty() && missing.isEmpty()) {
      return;
    }
    Map<String, String> all = new LinkedHashMap<>(doubts);
    if (!missing.isEmpty()) {
      all.put(
          "it has " + Words.list(List.copyOf(missing.keySet())) + ": " + input.listed(),
          "Name %s with --columns \"%s\""
              .formatted(missing.size() > 1 ? "them" : "one", String.join(",", missing.values())));
    }
    String leaveOut =
        toLeaveOut.isEmpty()
            ? ""
            : ". To leave %s out, give --columns \"%s\""
                .formatted(all.size() > 1 ? "these columns" : "it", String.join(",", toLeaveOut));
    boolean answerable =
        !toLeaveOut.isEmpty() || all.values().stream().anyMatch(answer -> !answer.isEmpty());
    throw new BadInputException(
        numbered(
                all.entrySet().stream()
                    .map(
                        one ->
                            one.getKey() + (one.getValue().isEmpty() ? "" : ". " + one.getValue()))
                    .toList())
            + leaveOut,
        new UnclearColumns(
            numbered(List.copyOf(all.keySet()))
                + (answerable
                    ? ". Give the columns names that say what they hold, or remove those that are"
                        + " not meant."
                    : "."),
            choosable ? input.headings() : List.of()));
  }

  private String numbered(List<String> questions) {
    return questions.size() == 1
        ? input.name() + ": " + questions.get(0)
        : IntStream.range(0, questions.size())
            .mapToObj(i -> "(" + (i + 1) + ") " + Words.sentence(questions.get(i)))
            .collect(
                Collectors.joining(
                    ". ", input.name() + " raises " + questions.size() + " questions. ", ""));
  }
}
