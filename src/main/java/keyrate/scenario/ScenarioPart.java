package keyrate.scenario;

import static keyrate.link.LinkParameters.LOSS_PROFILE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import keyrate.link.LossProfile;
import keyrate.qubit.QubitSchema;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.subject.Pin;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.Sweep;
import keyrate.support.JsonTable;
import keyrate.text.DecimalMark;
import keyrate.text.Prose;
import keyrate.text.Schema;
import keyrate.text.WholeRounds;

/** Reads and writes one subject's values and pins in the JSON of a scenario. */
record ScenarioPart<V>(Subject<V> subject) {
  private static final String NAME = "name";
  private static final String STYLE = "style";
  private static final String SAME = "same";

  static List<ScenarioPart<?>> all() {
    return Subjects.ALL.stream().<ScenarioPart<?>>map(ScenarioPart::new).toList();
  }

  int format(Scenario scenario) {
    Schema<V> schema = subject.schema();
    IntStream ofPins = scenario.pins(schema).stream().map(Pin::values).mapToInt(schema::format);
    return ofPins.reduce(schema.format(scenario.values(schema)), Math::max);
  }

  /** A subject that has its own key is left out if it has only default values and no pins. */
  void write(Scenario scenario, Map<String, Object> json) {
    Schema<V> schema = subject.schema();
    V values = scenario.values(schema);
    List<Pin<V>> pins = scenario.pins(schema);
    String key = subject.keys().values();
    Object theirs = scenario.unknownKeys().get(key);
    if (key.isEmpty()) {
      json.putAll(schema.given(values));
    } else if (!values.equals(schema.defaults()) || !pins.isEmpty() || theirs != null) {
      Map<Object, Object> own = new LinkedHashMap<>(schema.given(values));
      if (theirs instanceof Map<?, ?> unknown) {
        unknown.forEach(own::putIfAbsent);
      }
      json.put(key, own);
    }
    if (key.isEmpty() || json.containsKey(key)) {

      json.put(
          subject.keys().pins(),
          IntStream.range(0, pins.size()).mapToObj(i -> json(pins.get(i), i, values)).toList());
    }
    Map<String, Object> inSweep =
        new LinkedHashMap<>(scenario.sweep(schema).map(Sweep::json).orElse(Map.of()));
    if (scenario.unknownKeys().get(subject.keys().sweep()) instanceof Map<?, ?> kept) {
      kept.forEach((name, value) -> inSweep.putIfAbsent(name.toString(), value));
    }
    if (inSweep.containsKey("x")) {
      json.put(subject.keys().sweep(), inSweep);
    }
  }

  /** Returns a pin's JSON. Its name and its style are left out where they are the default. */
  private Map<String, Object> json(Pin<V> pin, int place, V current) {
    Map<String, Object> json = subject.schema().given(pin.values());
    Map<String, Object> own = subject.schema().given(current);
    // A table that equals the current one is saved as "same", so that a long one still fits.
    json.replaceAll(
        (key, value) -> value instanceof JsonTable && value.equals(own.get(key)) ? SAME : value);
    if (!pin.name().isEmpty()) {
      json.put(NAME, pin.name());
    }
    if (pin.style() != place) {
      json.put(STYLE, pin.style() + 1);
    }
    pin.unknownKeys().forEach(json::putIfAbsent);
    return json;
  }

  /** Returns the entries whose keys are neither in {@code ours} nor the names of parameters. */
  Map<String, Object> unknownIn(Map<?, ?> object, Collection<String> ours) {
    Map<String, Object> unknown = ScenarioFile.without(object, ours);
    // An alias of a parameter is dropped too. If it were saved, it would take effect once the
    // parameter itself had been removed.
    Schema<V> schema = subject.schema();
    unknown
        .entrySet()
        .removeIf(
            entry ->
                schema
                    .names()
                    .keyOf(entry.getKey())
                    .filter(key -> !schema.isRemark(key, entry.getValue()))
                    .isPresent());
    return unknown;
  }

  /** Gives the values of each pin the name and the style that its JSON has. */
  private List<Pin<V>> labelled(List<V> values, List<Map<?, ?>> pins) {
    List<Pin<V>> labels = new ArrayList<>();
    for (Map<?, ?> pin : pins) {
      String style = Objects.toString(pin.get(STYLE), Integer.toString(labels.size() + 1));
      Object name = pin.containsKey(NAME) ? pin.get(NAME) : "";
      if (!(name instanceof String text)
          || !style.matches("[1-" + Scenario.MOST_PINS + "](\\.0*)?")) {
        throw new BadInputException(
            "a pin's name must be text, and its style a whole number from 1 to "
                + Scenario.MOST_PINS);
      }
      Map<String, Object> unknown = unknownIn(pin, List.of(NAME, STYLE));
      labels.add(new Pin<>(values.get(labels.size()), style.charAt(0) - '1', text, unknown));
    }
    if (labels.stream().map(Pin::style).distinct().count() < labels.size()) {
      throw new BadInputException("two pins have the same style: each needs its own");
    }
    return labels;
  }

  private static Map<?, ?> valuesOf(Map<?, ?> pin, Map<?, ?> own) {
    Map<Object, Object> values = new LinkedHashMap<>(pin);
    values.replaceAll(
        (key, value) ->
            value.equals(SAME) && own.get(key) instanceof Map<?, ?> table ? table : value);
    values.keySet().removeAll(List.of(NAME, STYLE));
    return values;
  }

  /** Returns {@code into} with this subject's values and pins read from the JSON. */
  Scenario read(
      Map<String, Object> json, Scenario into, Consumer<String> unknown, Consumer<String> notices) {
    String key = subject.keys().values();
    List<Map<?, ?>> pins = objects(json, subject.keys().pins());
    if (pins.size() > Scenario.MOST_PINS) {
      throw new BadInputException(
          "pins may hold at most " + Scenario.MOST_PINS + " entries, not " + pins.size());
    }
    if (!((key.isEmpty() ? json : json.getOrDefault(key, Map.of())) instanceof Map<?, ?> own)) {
      throw new BadInputException(key + " must be an object");
    }
    WholeRounds rounds = new WholeRounds(subject.schema().length());
    Function<Map<?, ?>, V> reader =
        object -> {
          subject.schema().readings(subject.schema().keyed(object, name -> {})).forEach(notices);
          Consumer<String> named = name -> unknown.accept(key.isEmpty() ? name : key + "." + name);
          if (object.get(LOSS_PROFILE.key()) instanceof Map<?, ?> table && !key.isEmpty()) {
            LossProfile.unknownKeys(table)
                .keySet()
                .forEach(name -> named.accept(LOSS_PROFILE + "." + name));
          }
          return values(object, rounds, named);
        };
    List<V> pinned = pins.stream().map(pin -> valuesOf(pin, own)).map(reader).toList();
    V values = reader.apply(own);
    rounds.notice().ifPresent(notices);
    if (json.containsKey(key) && !key.isEmpty()) {
      misplaced(into.values(QubitSchema.INSTANCE), own).ifPresent(notices);
    }
    Optional<Sweep> sweep = Optional.ofNullable(json.get(subject.keys().sweep())).map(Sweep::read);
    unknownInSweep(json)
        .keySet()
        .forEach(name -> unknown.accept(subject.keys().sweep() + "." + name));
    return into.with(subject.schema(), values, labelled(pinned, pins))
        .withSweep(subject.schema(), sweep);
  }

  Map<String, Object> unknownInSweep(Map<String, Object> json) {
    return json.get(subject.keys().sweep()) instanceof Map<?, ?> sweep
        ? ScenarioFile.without(sweep, Sweep.KEYS)
        : Map.of();
  }

  /** Returns the scenario of a certificate, whose values are always at the top level. */
  Scenario ofCertificate(Map<String, Object> json, Consumer<String> unknown) {
    return Scenario.of(
        subject.schema(), values(json, new WholeRounds(subject.schema().length()), unknown));
  }

  private V values(Map<?, ?> object, WholeRounds rounds, Consumer<String> unknown) {
    Schema<V> schema = subject.schema();
    Map<String, Object> values = schema.keyed(object, unknown);
    values.computeIfPresent(schema.length().key(), (key, length) -> rounds.round(length, 0));
    return schema.read(schema.defaults(), values, DecimalMark.UNKNOWN);
  }

  /**
   * Warns of parameters at the top level, which are for the qubit protocols, when the author may
   * have meant them for this subject.
   */
  private Optional<String> misplaced(Parameters top, Map<?, ?> own) {
    Set<String> given = subject.schema().keyed(own, unknown -> {}).keySet();
    List<String> keys = new ArrayList<>();
    for (Parameter<?> one : subject.schema().parameters()) {
      boolean set =
          Parameter.all().contains(one) && !top.find(one).equals(Parameters.DEFAULTS.find(one));
      // Beside a γ, a Δα plainly belongs to the qubit protocol.
      boolean meant = one == Parameter.DELTA_ALPHA && top.has(Parameter.GAMMA);
      if (set && !meant && !given.contains(one.key())) {
        keys.add(one.key());
      }
    }
    return Optional.of(
            ("the %1$s does not take %2$s from the top level, which is for the qubit"
                    + " protocols; the %1$s's own settings go inside \"%3$s\"")
                .formatted(subject, Prose.list(keys), subject.keys().values()))
        .filter(any -> !keys.isEmpty());
  }

  static List<Map<?, ?>> objects(Map<String, Object> json, String key) {
    if (json.getOrDefault(key, List.of()) instanceof List<?> list
        && list.stream().allMatch(Map.class::isInstance)) {
      return list.stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
    }
    throw new BadInputException(key + " must be a list of objects");
  }
}
