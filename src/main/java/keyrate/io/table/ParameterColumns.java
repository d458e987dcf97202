package keyrate.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import keyrate.io.table.layout.Heading;
import keyrate.rate.Parameter;
import keyrate.text.AmbiguousWord;
import keyrate.text.Names;
import keyrate.text.Schema;

/** Matches the columns of a table to the parameters of a schema. */
final class ParameterColumns {
  private final CsvInput input;
  private final Schema<?> schema;
  private final List<String> keys;
  private final ColumnChoice choice;
  private final List<Column> chosen;
  private final Set<Heading> taken;

  /** The column of each key that has one. */
  final Map<String, Column> byKey = new LinkedHashMap<>();

  /** The columns that are not read. */
  final List<Heading> others;

  /** What the user should know of the columns, each as part of a sentence. */
  final List<String> remarks = new ArrayList<>();

  /** The unused columns and notes that {@link #remarks} does not already mention. */
  final Unread unread;

  ParameterColumns(
      CsvInput input, Schema<?> schema, ColumnChoice choice, Set<Parameter<?>> options) {
    this.input = input;
    this.schema = schema;
    this.keys = schema.keysOfTables();
    this.choice = choice;
    this.chosen =
        keys.stream()
            .flatMap(key -> choice.columns(schema.names().field(key), input).stream())
            .toList();
    this.taken = chosen.stream().map(Column::heading).collect(Collectors.toSet());
    matchByName();
    schema.standIns().stream()
        .filter(one -> !options.contains(schema.parameter(one.field().key())))
        .forEach(this::matchStandIn);
    Set<Heading> read = byKey.values().stream().map(Column::heading).collect(Collectors.toSet());
    this.others = input.headings(one -> !read.contains(one));
    this.unread = input.unread().but(read);
    examineOthers();
    chosen.forEach(this::remarkIfAmbiguous);
  }

  private void matchByName() {
    List<Column> columns = new ArrayList<>(chosen);
    for (String key : keys) {
      if (!gives(key, choice::settles)) {
        Column.named(schema.names().field(key), input).stream()
            .filter(column -> !taken.contains(column.heading()) && !isLeftOut(column))
            .forEach(columns::add);
      }
    }
    columns.forEach(column -> byKey.putIfAbsent(column.key(), column));
    for (String key : byKey.keySet()) {
      Column.askIfSeveral(
          key, columns.stream().filter(one -> one.key().equals(key)).toList(), input);
    }
  }

  private void matchStandIn(Schema.StandIn standIn) {
    String key = standIn.field().key();
    Names own = new Names(List.of(standIn.field()));
    List<Heading> found =
        input.headings(one -> !taken.contains(one)).stream()
            .map(one -> one.readBy(own))
            .filter(one -> one.means(key))
            .toList();
    if (found.size() == 1 && !byKey.containsKey(key) && !choice.settles(key)) {
      Heading heading = input.headings().get(found.get(0).index());
      int exponent = Column.of(standIn.field(), found.get(0), input).exponent();
      byKey.put(key, new Column(standIn.field(), heading, exponent));
      remarks.add("column " + heading.quoted() + " " + standIn.why());
    }
  }

  private void examineOthers() {
    List<String> open = keys.stream().filter(key -> !gives(key, byKey::containsKey)).toList();
    StrayColumns strays = new StrayColumns(input, schema, open, key -> gives(key, choice::settles));
    for (Heading other : others) {
      // A second spelling of a column that is read, such as "qber (%)" beside "qber", is not a
      // typo.
      String key = other.meaning().map(Names.Meaning::key).orElse("");
      boolean known = byKey.containsKey(key) || schema.lateKeys().contains(key);
      Optional<String> remark = known ? Optional.empty() : strays.examine(other);
      if (remark.isPresent()) {
        remarks.add(remark.get());
        unread.but(List.of(other));
      }
    }
  }

  /**
   * If the user chose a column whose title is ambiguous, it is read, with a remark on the doubt.
   */
  private void remarkIfAmbiguous(Column column) {
    Heading heading = column.heading();
    String key = column.key();
    AmbiguousWord word = schema.ambiguityIn(heading.title()).orElse(null);
    if (word != null && word.refuses() && word.key().equals(key) && !heading.means(key)) {
      remarks.add("column %s is read as %s, but %s".formatted(heading.quoted(), key, word.why()));
    }
  }

  /**
   * Returns whether a column is one of our results, or the user has excluded it. Before a newer key
   * existed, its column was excluded under the older key that it resembles, and that must still
   * work.
   */
  private boolean isLeftOut(Column column) {
    List<String> titles = input.headings().stream().map(Heading::title).toList();
    AmbiguousWord word = schema.ambiguityIn(column.heading().title()).orElse(null);
    return schema.isResult(column.key(), titles)
        || (schema.lateKeys().contains(column.key())
            && word != null
            && word.refuses()
            && choice.pairs().contains(Map.entry(word.key(), ""))
            && titles.stream().filter(word::fits).count() == 1);
  }

  /** Returns whether a test holds for a key, or for another way to give its parameter. */
  private boolean gives(String key, Predicate<String> test) {
    return keys.stream()
        .filter(one -> schema.parameter(one) == schema.parameter(key))
        .anyMatch(test);
  }
}
