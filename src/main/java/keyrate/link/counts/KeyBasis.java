package keyrate.link.counts;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.link.Link;
import keyrate.link.TestBalance;
import keyrate.link.counts.CountTitle.Basis;
import keyrate.link.counts.CountTitle.Kind;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.refusal.Remedy.Pair;
import keyrate.text.Refusals;

/** Works out whether Z or X is the key basis of a file of counts, and asks if nothing shows it. */
final class KeyBasis {
  private KeyBasis() {}

  /** Returns the letter of the key basis, and says how it was found. */
  static Basis find(
      String file, CountColumns columns, List<Tally> runs, Link plan, Consumer<String> remarks) {
    Basis chosen = columns.keyLetter;
    if (chosen != null || !columns.hasLetters()) {
      return Objects.requireNonNullElse(chosen, Basis.Z);
    }
    for (Basis letter : List.of(Basis.Z, Basis.X)) {
      // A file with one letter has named the other basis in words.
      if (!columns.has(letter.other(), Kind.values())) {
        return columns.has(Basis.KEY, Kind.values()) ? letter.other() : letter;
      }
    }
    double z = runs.stream().mapToDouble(run -> run.detections(Basis.Z)).sum();
    double x = runs.stream().mapToDouble(run -> run.detections(Basis.X)).sum();
    double gap = 6 * Math.sqrt(z + x);
    double keyLead = z + x - 2 * TestBalance.of(plan, z, x).expected();
    List<Basis> tested =
        Stream.of(Basis.Z, Basis.X)
            .filter(basis -> columns.has(basis, Kind.ERRORS, Kind.PASSES))
            .toList();
    Basis letter;
    String why;
    if (z > 0 && x > 0 && Math.abs(z - x) > gap && Math.abs(keyLead) > gap) {
      letter = z > x == keyLead > 0 ? Basis.Z : Basis.X;
      why = "the counts and the basis probabilities point to it";
    } else if (tested.size() == 1 && !columns.has(Basis.TEST, Kind.ERRORS, Kind.PASSES)) {
      letter = tested.get(0).other();
      why = "only " + tested.get(0) + " has errors";
    } else {
      String doubt =
          "the counts and the basis probabilities do not show whether Z or X is the key basis";
      Remedy pick = new Remedy(Action.PICK_LETTER, new Pair("key", "Z"), new Pair("key", "X"));
      throw Refusals.of(new Refusal(file, ": ", new Cause(doubt, pick)));
    }
    remarks.accept(letter + " is taken as the key basis, since " + why);
    return letter;
  }
}
