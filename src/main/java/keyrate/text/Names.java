package keyrate.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.support.Dimension;

/** Recognises the names of some columns or keys, however they are written. */
public final class Names {
  public static final Field RATE =
      new Field("rate", Dimension.RATE, List.of("key rate"), List.of("secret key rate"));
  public static final Field SERIES = new Field("series", Dimension.TEXT, List.of(), List.of());
  private static final int LONGEST = 80;

  /**
   * Something that a column can hold.
   *
   * @param twins names that are as good as its key
   * @param others names that count only if no column has the key or a twin. One with a unit in
   *     brackets needs such a unit
   * @param convertible other dimensions that its reader can convert from
   */
  public record Field(
      String key,
      Dimension dimension,
      List<String> twins,
      List<String> others,
      List<Dimension> convertible) {
    public Field(String key, Dimension dimension, List<String> twins, List<String> others) {
      this(key, dimension, twins, others, List.of());
    }

    public Field alsoIn(Dimension... more) {
      return new Field(key, dimension, twins, others, List.of(more));
    }

    /** Returns this field, and then the same in each dimension that it can be converted from. */
    public Stream<Field> forms() {
      return Stream.concat(
          Stream.of(this),
          convertible.stream().map(one -> new Field(key, one, twins, others, convertible)));
    }

    public boolean needsConverting() {
      return convertible.contains(dimension);
    }

    public static Field of(Parameter<?> parameter, String... twins) {
      Wording words = parameter.wording();
      // A Latin letter alone, such as T, could as well be a time or a temperature, and one word,
      // such as Security, could head a column of remarks.
      Stream<String> symbol = Stream.of(words.symbol()).filter(one -> !one.matches("\\w?"));
      Stream<String> phrases =
          Stream.of(words.name(), words.label()).filter(one -> one.contains(" "));
      return new Field(
          parameter.key(),
          parameter.type().isEnum() ? Dimension.TEXT : Dimension.of(words.unit()),
          Stream.concat(symbol, Stream.of(twins)).toList(),
          Stream.concat(phrases, parameter.otherNames().stream()).toList());
    }

    /** Returns its key and its twins, in the form of {@link UserText#fold}. */
    public Stream<String> own() {
      return Stream.concat(Stream.of(key), twins.stream()).map(UserText::fold);
    }
  }

  /**
   * What a name says.
   *
   * @param exponent the power of ten of its unit
   * @param rank how good the match is: 0 for the key or a twin alone, 1 for a name that contains
   *     one or has a unit, and 2 for any other name
   */
  public record Meaning(Field field, int exponent, int rank) {
    public String key() {
      return field.key();
    }

    /** Returns whether its values can be taken as they stand. */
    boolean isPlain() {
      return exponent == 0 && !field.needsConverting();
    }
  }

  private final List<Field> fields;
  private final Map<String, Meaning> byName = new HashMap<>();
  private final Map<String, Meaning> withUnitOnly = new HashMap<>();

  /** Knows some fields. Where two have one name, it goes to the earlier. */
  public Names(List<Field> fields) {
    this.fields = fields;
    for (Field field : fields) {
      field.own().forEach(name -> byName.putIfAbsent(name, new Meaning(field, 0, 0)));
      for (String name : field.others()) {
        Meaning meaning =
            new Meaning(field, 0, field.own().anyMatch(UserText.fold(name)::contains) ? 1 : 2);
        if (name.endsWith(")")) {
          withUnitOnly.put(UserText.fold(name.substring(0, name.indexOf('('))), meaning);
        } else if (!byName.containsKey(UserText.fold(name))) {
          // N and n are different symbols, and f_EC is not FEC.
          byName.put(name.matches("\\w|\\w_[a-z]{1,2}") ? name : UserText.fold(name), meaning);
        }
      }
    }
  }

  public List<Field> fields() {
    return fields;
  }

  public Field field(String key) {
    return fields.stream().filter(one -> one.key().equals(key)).findFirst().orElseThrow();
  }

  /** Returns the key that a name stands for, unless it has a unit that scales the values. */
  public Optional<String> keyOf(String name) {
    return meaning(name).filter(Meaning::isPlain).map(Meaning::key);
  }

  /** Reads a name and its unit, in brackets or in words. An unknown unit makes the name unknown. */
  public Optional<Meaning> meaning(String written) {
    // East Asian keyboards type brackets and percent signs in full width.
    String name = written.replace('（', '(').replace('）', ')').replace('％', '%');
    Optional<Meaning> whole = lookUp(name);
    // MATLAB writes "QBER (%)" as QBER___, so underscores at the end may hide a unit.
    if (name.length() > LONGEST || (name.endsWith("_") && whole.isPresent())) {
      return Optional.empty();
    }
    for (Matcher joint = Units.JOINT.matcher(name); whole.isEmpty() && joint.find(); ) {
      String start = name.substring(0, joint.start());
      String rest = name.substring(joint.start());
      List<Meaning> stems = new ArrayList<>(lookUp(start).stream().toList());
      Meaning needsUnit = withUnitOnly.get(UserText.fold(start));
      if (needsUnit != null && rest.matches(".*\\p{L}.*")) {
        stems.add(needsUnit);
      }
      whole = stems.stream().flatMap(stem -> withUnit(stem, rest)).findFirst();
    }
    return whole;
  }

  private Stream<Meaning> withUnit(Meaning stem, String rest) {
    return stem.field().forms().flatMap(form -> withUnit(form, stem, rest).stream());
  }

  private Optional<Meaning> withUnit(Field field, Meaning named, String rest) {
    int rank = Math.max(1, named.rank());
    Optional<Meaning> again = lookUp(rest.replaceAll("[()\\[\\]]", ""));
    if (again.isPresent() && again.get().field().equals(field)) {
      return Optional.of(new Meaning(field, 0, rank));
    }
    // Text has no unit, but what follows its name may make it the name of something else.
    Dimension dimension =
        field.dimension() == Dimension.TEXT ? Dimension.NUMBER : field.dimension();
    return Units.isSubscript(rest, dimension)
        ? Optional.empty()
        : Units.exponent(rest.replaceFirst("^\\s*-(?=.)", ""), dimension).stream()
            .mapToObj(exponent -> new Meaning(field, exponent, rank))
            .findFirst();
  }

  /** Returns the field that a title names before its unit, whether or not that unit suits it. */
  public Optional<Field> stem(String title) {
    String unit = Units.in(title, Dimension.LENGTH);
    return lookUp(
            unit.isEmpty() || !title.contains(unit)
                ? title.replaceFirst("[(\\[].*", "")
                : title.substring(0, title.lastIndexOf(unit)).replaceFirst("[(\\[]\\s*$", ""))
        .map(Meaning::field);
  }

  private Optional<Meaning> lookUp(String name) {
    String symbol = name.contains("_") ? name.toLowerCase(Locale.ROOT) : name;
    return Optional.ofNullable(
        byName.getOrDefault(UserText.trim(symbol), byName.get(UserText.fold(name))));
  }
}
