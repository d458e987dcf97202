package keyrate.ui.help;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.scenario.Subjects;
import keyrate.support.Choice;
import keyrate.support.Resources;

/**
 * Every term on screen. Parameters and choices describe themselves; the rest are in glossary.tsv.
 */
final class Glossary {
  /**
   * One term, with its symbol, its unit and its place in the paper where it has them.
   *
   * @param key the name of its option, if it is a parameter
   */
  record Entry(String name, String symbol, String key, String meaning, String unit, String source) {
    /** Returns the name with its symbol, which no line break may split. */
    String term() {
      return symbol.isEmpty() ? name : name + " (" + symbol.replace(' ', '\u00a0') + ")";
    }
  }

  private static final Map<String, String> SPELT =
      Map.of(
          "α", "alpha", "β", "beta", "γ", "gamma", "δ", "delta", "ε", "epsilon", "λ", "lambda", "μ",
          "mu", "ν", "nu", "ξ", "xi");

  private static final List<Entry> ALL =
      Stream.concat(
              Subjects.ALL.stream()
                  .flatMap(one -> one.schema().parameters().stream())
                  .flatMap(Glossary::entries),
              Resources.table(Glossary.class, "glossary.tsv").stream().map(Glossary::entry))
          .distinct()
          .sorted(Comparator.comparing(entry -> plain(entry.name())))
          .toList();

  private Glossary() {}

  private static Entry entry(List<String> row) {
    String[] term = row.get(0).split("  ", 2);
    return new Entry(
        term[0],
        term.length > 1 ? term[1] : "",
        "",
        row.get(1),
        row.size() > 2 ? row.get(2) : "",
        row.size() > 3 ? row.get(3) : "");
  }

  private static Stream<Entry> entries(Parameter<?> parameter) {
    Wording words = parameter.wording();
    List<Entry> entries = new ArrayList<>();
    entries.add(
        new Entry(
            words.name(),
            words.symbol(),
            parameter.key(),
            words.help(),
            words.unit(),
            words.source()));
    if (parameter.type().isEnum()) {
      for (Object constant : parameter.type().getEnumConstants()) {
        Choice choice = (Choice) constant;
        entries.add(
            new Entry(words.name() + ": " + choice.title(), "", "", choice.meaning(), "", ""));
      }
    }
    return entries.stream();
  }

  /** Returns text without its case and accents, and with Greek letters spelt out. */
  private static String plain(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    for (Map.Entry<String, String> letter : SPELT.entrySet()) {
      plain = plain.replace(letter.getKey(), letter.getValue());
    }
    return plain.replace('’', '\'').replaceAll("[\\s_−-]+", " ").strip();
  }

  /** Returns the entries that contain some text, with matches of a symbol or a name first. */
  static List<Entry> matching(String text) {
    String wanted = plain(text);
    ToIntFunction<Entry> rank =
        entry -> {
          if (entry.symbol().equals(text.strip()) && !wanted.isEmpty()) {
            return 0;
          }
          if (Stream.of(entry.name(), entry.symbol(), entry.key())
              .anyMatch(name -> !name.isEmpty() && plain(name).equals(wanted))) {
            return 1;
          }
          // A single letter is in nearly every entry.
          if (wanted.length() == 1) {
            return plain(entry.name()).startsWith(wanted) ? 2 : 4;
          }
          return plain(entry.term() + " " + entry.key()).contains(wanted)
              ? 2
              : plain(entry.meaning()).contains(wanted) ? 3 : 4;
        };
    return ALL.stream()
        .filter(entry -> rank.applyAsInt(entry) < 4)
        .sorted(Comparator.comparingInt(rank))
        .toList();
  }

  /** Returns the symbols in some text that have an entry. */
  static List<String> symbolsIn(String text) {
    String flat = text.replaceAll("_\\{(\\w+)}", " $1");
    return ALL.stream()
        .map(Entry::symbol)
        .distinct()
        .filter(symbol -> !symbol.isEmpty() && standsAlone(symbol, flat))
        .toList();
  }

  private static boolean standsAlone(String symbol, String text) {
    String alone = "(?<![\\p{L}\\d’])" + Pattern.quote(symbol) + "(?![\\p{L}’])";
    return Pattern.compile(alone).matcher(text).find();
  }
}
