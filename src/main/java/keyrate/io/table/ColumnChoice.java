package keyrate.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import keyrate.io.table.layout.Heading;
import keyrate.rate.BadInputException;
import keyrate.text.Names;
import keyrate.text.TypedNumber;
import keyrate.text.UserText;

/**
 * Which columns the user says hold what, as in {@code n=block size,rate=SKR}. A column goes by its
 * title or its number, and {@code qber=} says that there is none.
 */
public record ColumnChoice(List<Map.Entry<String, String>> pairs) {

  /** Reads the text of {@code --columns}. */
  public static ColumnChoice parse(String typed, Names names, Collection<String> keys) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (String pair : typed.isBlank() ? new String[0] : typed.split(",(?=[^,=]*=)", -1)) {
      String[] parts = pair.split("=", 2);
      String folded = UserText.fold(parts[0]);
      String key = keys.contains(folded) ? folded : names.keyOf(parts[0]).orElse("");
      if (parts.length < 2 || !keys.contains(key)) {
        throw new BadInputException(
            "columns must be pairs such as \"%s=NAME\", each for one of %s, not %s"
                .formatted(keys.iterator().next(), String.join(", ", keys), UserText.quote(pair)));
      }
      pairs.add(Map.entry(key, UserText.trim(parts[1])));
    }
    return new ColumnChoice(List.copyOf(pairs));
  }

  /** Returns whether the user has said which column holds a key, or that none does. */
  public boolean settles(String key) {
    return pairs.stream().anyMatch(pair -> pair.getKey().equals(key));
  }

  public boolean names(String title) {
    return pairs.stream()
        .anyMatch(pair -> isTitle(pair.getValue(), title) && !TypedNumber.isNumber(title));
  }

  private static boolean isTitle(String chosen, String title) {
    return !chosen.isEmpty() && UserText.fold(chosen).equals(UserText.fold(title));
  }

  public List<Column> columns(Names.Field field, CsvInput input) {
    return pairs.stream()
        .filter(pair -> pair.getKey().equals(field.key()) && !pair.getValue().isEmpty())
        .map(pair -> Column.of(field, find(pair.getValue(), input), input))
        .toList();
  }

  /** Returns the column that was chosen for a field, or else the one that names it. */
  public Optional<Column> atMostOne(Names.Field field, CsvInput input) {
    List<Column> found = settles(field.key()) ? columns(field, input) : Column.named(field, input);
    Column.askIfSeveral(field.key(), found, input);
    return found.stream().findFirst();
  }

  private static Heading find(String chosen, CsvInput input) {
    String lacks = input.name() + " has no column " + UserText.quote(chosen) + ": ";
    return Stream.<Predicate<Heading>>of(
            one -> one.title().equals(chosen),
            one -> chosen.equals(Integer.toString(one.index() + 1)),
            one -> isTitle(chosen, one.title()))
        .flatMap(test -> input.headings().stream().filter(test))
        .findFirst()
        .orElseThrow(() -> new BadInputException(lacks + input.listed()));
  }
}
