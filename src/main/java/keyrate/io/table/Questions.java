package keyrate.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import keyrate.io.table.layout.Heading;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.refusal.Remedy.Pair;
import keyrate.text.Prose;
import keyrate.text.Refusals;

/**
 * What a reader is unsure of in a file's columns. It gathers all of its doubts before it stops, so
 * that the user can settle them in one go.
 */
public final class Questions {
  private final CsvInput input;

  private final Map<String, Cause> doubts = new LinkedHashMap<>();

  /** Maps the words for each missing column to its key. */
  private final Map<String, String> missing = new LinkedHashMap<>();

  private final Set<String> toLeaveOut = new LinkedHashSet<>();

  /** Whether every doubt would go if the user picked the columns. */
  private boolean choosable = true;

  Questions(CsvInput input) {
    this.input = input;
  }

  /** Notes a doubt that only a change to the file can settle. */
  public void ask(String doubt) {
    ask(new Cause(doubt));
  }

  public void ask(String doubt, Remedy remedy) {
    ask(new Cause(doubt, remedy));
  }

  void ask(Cause doubt) {
    doubts.putIfAbsent(doubt.text(), doubt);
    choosable = false;
  }

  /** Notes a doubt that any choice of the columns would settle. */
  void askToChoose(String doubt, Remedy remedy) {
    doubts.computeIfAbsent(doubt + ": " + input.listed(), text -> new Cause(text, remedy));
  }

  /** Offers to settle a doubt by saying that no column holds some key. */
  public void offerToLeaveOut(String key) {
    toLeaveOut.add(key);
  }

  /** Notes that no column holds something that is needed. */
  public void askFor(String what, String key) {
    missing.put("no column " + what, key);
  }

  /** Refuses the file, if there is any question. */
  public void raise() {
    if (doubts.isEmpty() && missing.isEmpty()) {
      return;
    }
    List<Cause> all = new ArrayList<>(doubts.values());
    if (!missing.isEmpty()) {
      String column = input.hasHeader() ? Pair.BY_NAME : Pair.BY_NUMBER;
      String text = "it has " + Prose.list(List.copyOf(missing.keySet())) + ": " + input.listed();
      all.add(new Cause(text, new Remedy(Action.NAME, pairs(missing.values(), column), "")));
    }
    boolean several = all.size() > 1;
    if (several) {
      all.replaceAll(one -> new Cause(Prose.sentence(one.text()), one.remedy()));
    }
    Remedy leaveOut =
        new Remedy(Action.LEAVE_OUT, pairs(toLeaveOut, ""), several ? "these columns" : "it");
    Optional<Remedy> forAll = toLeaveOut.isEmpty() ? Optional.empty() : Optional.of(leaveOut);
    String joint = several ? " raises " + all.size() + " questions. " : ": ";
    List<Heading> offered = choosable ? input.headings() : List.of();
    throw Refusals.of(
        new UnclearColumns(new Refusal.Place(input.name(), joint), all, forAll, offered));
  }

  private static List<Pair> pairs(Collection<String> keys, String column) {
    return keys.stream().map(key -> new Pair(key, column)).toList();
  }
}
