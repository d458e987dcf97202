package keyrate.csv;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.text.Names;
import keyrate.text.Strings;

/**
 * A column that is read.
 *
 * @param exponent the power of ten of its unit
 */
public record Column(String key, Heading heading, int exponent) {
  private static final Pattern TRAILING_UNIT =
      Pattern.compile("(?i).*?([(\\[][^(\\[]*|(?<!\\d ?)[%‰]|[ _](per ?cent|pct|ppm))");

  /** Returns the columns whose titles name a key. Of several, those with a bare name win. */
  public static List<Column> named(String key, CsvInput input) {
    List<Heading> all =
        input.headings().stream()
            .filter(one -> one.meaning().filter(meaning -> meaning.key().equals(key)).isPresent())
            .toList();
    List<Heading> bare = all.stream().filter(one -> one.meaning().orElseThrow().bare()).toList();
    return (bare.isEmpty() ? all : bare)
        .stream().map(one -> of(key, one, one.meaning().orElseThrow().exponent(), input)).toList();
  }

  /** Returns a column with the unit of its title, or else that of its row of units. */
  static Column of(String key, Heading heading, int inTitle, CsvInput input) {
    OptionalInt below =
        Names.isNumeric(key) ? Names.exponent(key, heading.unit()) : OptionalInt.of(0);
    int exponent = inTitle != 0 ? inTitle : below.orElse(0);
    if (below.isEmpty()
        || (below.getAsInt() != 0 && below.getAsInt() != exponent)
        || (exponent != 0 && key.equals(Parameter.POINTS.key()))) {
      throw new BadInputException(
          input.name()
              + ": cannot read column "
              + heading.quoted()
              + (heading.unit().isEmpty() ? "" : " in the unit " + Strings.quote(heading.unit()))
              + ": give "
              + key
              + " as plain numbers");
    }
    return new Column(key, heading, Names.isNumeric(key) ? exponent : 0);
  }

  /** The user has vouched for this column, so a unit that we do not know is left alone. */
  static Column chosen(String key, Heading heading) {
    Matcher unit = TRAILING_UNIT.matcher(heading.title());
    int exponent =
        Stream.of(unit.matches() ? unit.group(1) : "", heading.unit())
            .flatMapToInt(text -> Names.exponent(key, text).stream())
            .filter(found -> found != 0)
            .findFirst()
            .orElse(heading.meaning().map(Names.Meaning::exponent).orElse(0));
    return new Column(key, heading, Names.isNumeric(key) ? exponent : 0);
  }
}
