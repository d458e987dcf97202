package keyrate.text;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;

/** Spots a single number that its writer may have meant as a list, as with {@code 10,20}. */
public final class ListLike {
  /** An item of a list has no needless zero in front, so 0,025 and 1,000 are no lists. */
  private static final String ITEM = "(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?";

  private static final Pattern LIST =
      Pattern.compile("(" + ITEM + "(?:[, ]" + ITEM + "){1,20})( ?[^\\d\\s,.].*|)");

  private ListLike() {}

  /**
   * Says how some text is read, if it is one allowed value and each of its parts is another.
   *
   * @param reader refuses a value that is not allowed
   */
  public static Optional<String> notice(String name, String typed, Function<String, ?> reader) {
    Matcher list = LIST.matcher(UserText.trim(typed));
    if (!list.matches()) {
      return Optional.empty();
    }
    String unit = list.group(2);
    Predicate<String> allowed =
        number -> {
          try {
            return reader.apply(number + unit) != null;
          } catch (BadInputException e) {
            return false;
          }
        };
    if (!allowed.test(list.group(1))
        || !Stream.of(list.group(1).split("[, ]", -1)).allMatch(allowed)) {
      return Optional.empty();
    }

    // If both readings are allowed, the reader has either taken the grouped one or refused.
    return TypedNumber.of(list.group(1))
        .readings()
        .map(number -> number.stripTrailingZeros().toPlainString())
        .filter(allowed)
        .findFirst()
        .map(
            number ->
                "%s %s is read as the one value %s%s, not as a list"
                    .formatted(name, UserText.quote(typed), number, unit));
  }
}
