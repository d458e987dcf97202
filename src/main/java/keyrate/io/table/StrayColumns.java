package keyrate.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import keyrate.io.table.layout.Heading;
import keyrate.refusal.Cause;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.refusal.Remedy.Pair;
import keyrate.text.AmbiguousWord;
import keyrate.text.Names;
import keyrate.text.Schema;
import keyrate.text.UserText;

/**
 * Looks among the columns that are not read for any that was meant for a parameter, since a default
 * would then stand in for it.
 *
 * @param open the keys that have no column
 * @param leftOut whether the user has said that no column holds a key
 */
record StrayColumns(
    CsvInput input, Schema<?> schema, List<String> open, Predicate<String> leftOut) {
  /** Asks about a column, or returns a remark on it, if it may be meant for an open key. */
  Optional<String> examine(Heading other) {
    Optional<Names.Field> stem =
        schema.names().stem(other.title()).filter(one -> open.contains(one.key()));
    AmbiguousWord word = stem.isPresent() ? null : schema.ambiguityIn(other.title()).orElse(null);
    if (word == null) {
      stem.or(() -> lookalike(other)).ifPresent(field -> askIfMeantFor(field, other));
      return Optional.empty();
    }
    if (open.contains(word.key()) && word.refuses()) {
      ask(other, word.why(), Optional.empty(), word.key());
      return Optional.empty();
    }
    boolean matters =
        word.key().isEmpty() || (open.contains(word.key()) && !leftOut.test(word.key()));
    return matters ? Optional.of("column " + other.quoted() + " " + word.why()) : Optional.empty();
  }

  private Optional<Names.Field> lookalike(Heading other) {
    List<String> sample = input.sample(other);
    List<String> late = schema.lateKeys();
    return open.stream()
        .map(schema.names()::field)
        .filter(one -> Lookalike.isMeantFor(one, other.title(), sample, !late.contains(one.key())))
        // Prefer a parameter that can have the column's unit.
        .min(Comparator.comparing(one -> other.foreignUnit(one).isPresent()));
  }

  private void askIfMeantFor(Names.Field field, Heading other) {
    String meant = "looks meant for " + field.key() + ", but ";
    Optional<String> unit = other.foreignUnit(field).map(UserText::quote);
    if (unit.isPresent()) {
      String why =
          "is in the unit %s, and %s is %s. Convert its values, or rename it"
              .formatted(unit.get(), field.key(), field.dimension());
      ask(other, meant + why, Optional.empty(), field.key());
    } else {
      Pair pair = Pair.at(field.key(), other.index());
      Remedy confirm = new Remedy(Action.CONFIRM, List.of(pair), field.dimension().toString());
      ask(other, meant + "its name or unit is not known", Optional.of(confirm), field.key());
    }
  }

  /**
   * If the user has already left out the likeliest key, the column is not asked about for any
   * other.
   */
  private void ask(Heading column, String why, Optional<Remedy> remedy, String key) {
    if (!leftOut.test(key)) {
      input.questions().ask(new Cause("column " + column.quoted() + " " + why, remedy));
      input.questions().offerToLeaveOut(key);
    }
  }
}
