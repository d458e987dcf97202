package keyrate.ui.help;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.subject.Subject;
import keyrate.support.Choice;
import keyrate.support.Resources;

/**
 * Every term on screen. Parameters and their choices bring their own words; the rest are in
 * glossary.tsv.
 */
final class Glossary {
  /** One term, with its unit and its place in the paper where it has them. */
  record Entry(String term, String meaning, String unit, String source) {}

  private Glossary() {}

  /** Returns the entries that hold some text, in any letter case. */
  static List<Entry> matching(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    return Stream.concat(
            Subject.all().stream()
                .flatMap(one -> one.schema().parameters().stream())
                .flatMap(Glossary::entries),
            Resources.table(Glossary.class, "glossary.tsv").stream()
                .map(
                    row ->
                        new Entry(
                            row.get(0),
                            row.get(1),
                            row.size() > 2 ? row.get(2) : "",
                            row.size() > 3 ? row.get(3) : "")))
        .filter(
            entry ->
                (entry.term() + " " + entry.meaning()).toLowerCase(Locale.ROOT).contains(wanted))
        .distinct()
        .toList();
  }

  private static Stream<Entry> entries(Parameter<?> parameter) {
    Wording words = parameter.wording();
    return Stream.concat(
        Stream.of(new Entry(words.label(), words.help(), words.unit(), words.source())),
        Stream.ofNullable(parameter.type().getEnumConstants())
            .flatMap(Stream::of)
            .map(Choice.class::cast)
            .map(
                choice ->
                    new Entry(words.name() + ": " + choice.title(), choice.meaning(), "", "")));
  }
}
