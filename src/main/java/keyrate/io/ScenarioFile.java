package keyrate.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.explain.QubitSchema;
import keyrate.figure.FigureKind;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.Scenario;
import keyrate.io.link.LinkCertificate;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.text.DecimalMark;
import keyrate.text.Strings;
import keyrate.text.TextInput;
import keyrate.text.WholeRounds;
import keyrate.text.Words;

/** A scenario as JSON, in a file of its own or inside an exported PNG or SVG. */
public final class ScenarioFile {
  public static final String EXTENSION = "keyrate";

  /** The namespace of the element that holds the scenario in an SVG. */
  public static final String XML_NAMESPACE = "urn:keyrate-explorer:scenario";

  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\n -~]+");

  /** Keys that are no parameters. Those of a certificate are among them, so that one opens too. */
  private static final Set<String> STRUCTURE =
      Set.of(
          "format",
          "kind",
          "figure",
          "pins",
          "overlays",
          "rate",
          "key_length",
          "certified",
          "witness",
          "link",
          "link_pins");

  private ScenarioFile() {}

  /**
   * Reads a scenario file or an exported picture, and tells {@code notices} of keys that it
   * ignores.
   */
  public static Scenario read(Path file, Consumer<String> notices) {
    return parse(json(file), TextInput.name(file), notices);
  }

  /** Returns the JSON of a scenario, a certificate or an exported picture, as it stands. */
  public static Map<String, Object> json(Path file) {
    String name = TextInput.name(file);
    try (InputStream in = new BufferedInputStream(TextInput.stream(file))) {
      Map<String, Object> json = Json.read(unwrapped(in, name), name);
      if (!Files.isRegularFile(file)) {
        // Whatever writes the picture into a pipe would fail if we stopped reading.
        in.transferTo(OutputStream.nullOutputStream());
      }
      return json;
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  private static InputStream unwrapped(InputStream in, String name) throws IOException {
    in.mark(64);
    String start = new String(in.readNBytes(64), ISO_8859_1);
    in.reset();
    if (start.startsWith("%PDF")) {
      throw new BadInputException(
          name + " is a PDF, which holds no scenario: a PNG or an SVG does");
    }
    if (PngFile.isPng(in)) {
      return PngFile.scenario(in, name);
    }
    return start.matches("(?s)[\\s\\x00\\x80-\\xff]*<.*") ? SvgScenario.read(in, name) : in;
  }

  static BadInputException noScenarioIn(String name) {
    return new BadInputException(
        name
            + " holds no scenario: it was not exported by Keyrate Explorer, or an editor removed"
            + " it");
  }

  /** Returns the JSON for a picture to carry. It is ASCII, which every tool leaves alone. */
  public static String embedded(Scenario scenario, Consumer<String> notices) {
    return text(scenario, json -> ascii(Json.write(json)), notices);
  }

  /** Returns the same, with the name of the picture's figure. */
  public static String embedded(Scenario scenario, FigureKind figure, Consumer<String> notices) {
    return text(
        scenario,
        json -> {
          json.put("figure", figure);
          return ascii(Json.write(json));
        },
        notices);
  }

  private static String ascii(String json) {
    return BEYOND_ASCII
        .matcher(json)
        .replaceAll(
            found ->
                found
                    .group()
                    .chars()
                    .mapToObj(c -> "\\\\" + "u" + HexFormat.of().toHexDigits((char) c))
                    .collect(Collectors.joining()));
  }

  /** Saves a scenario. A file in the way that cannot be read as one is copied first. */
  public static void write(Path file, Scenario scenario, Consumer<String> notices) {
    String text = text(scenario, Json::write, notices);
    AtomicFile.keepIfUnreadable(file, old -> read(old, notice -> {}), notices);
    AtomicFile.write(file, text);
  }

  /** Returns the JSON. What would make it too large to open again is left out, with a notice. */
  private static String text(
      Scenario scenario, Function<Map<String, Object>, String> spelling, Consumer<String> notices) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("kind", "scenario");
    json.putAll(fields(scenario.parameters()));
    json.put("pins", scenario.pins().stream().map(ScenarioFile::fields).toList());
    if (!scenario.link().equals(Link.DEFAULTS) || !scenario.linkPins().isEmpty()) {
      json.put("link", LinkSchema.INSTANCE.given(scenario.link()));
      json.put("link_pins", scenario.linkPins().stream().map(LinkSchema.INSTANCE::given).toList());
    }
    if (mayFit(scenario.overlays())) {
      json.put("overlays", scenario.overlays().stream().map(ScenarioFile::fields).toList());
      String text = spelling.apply(json);
      if (text.getBytes(StandardCharsets.UTF_8).length <= Json.MOST_BYTES) {
        return text;
      }
    }
    if (scenario.overlays().isEmpty()) {
      notices.accept(
          "The pinned curves would take the scenario over its limit of 1 MB, so they were left"
              + " out.");
      return text(scenario.withPins(List.of(), scenario.linkPins()), spelling, notices);
    }
    notices.accept(
        "The overlays would take the scenario over its limit of 1 MB, so they were left out. Keep"
            + " their CSV files.");
    return text(scenario.withOverlays(List.of()), spelling, notices);
  }

  /** Spelling out the largest overlays only to find them too long would fill a small heap. */
  private static boolean mayFit(List<Overlay> overlays) {
    return overlays.stream().mapToLong(overlay -> overlay.name().length()).sum()
            + overlays.stream()
                .flatMap(overlay -> overlay.points().stream())
                .mapToLong(
                    point ->
                        ParameterText.print(point.x()).length()
                            + ParameterText.print(point.y()).length()
                            + 2L)
                .sum()
        <= Json.MOST_BYTES;
  }

  private static Map<String, Object> fields(Parameters parameters) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Parameter<?> parameter : Parameter.all()) {
      parameters.find(parameter).ifPresent(value -> fields.put(parameter.key(), value));
    }
    return fields;
  }

  private static Map<String, Object> fields(Overlay overlay) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", overlay.name());
    fields.put(overlay.axis(), overlay.points().stream().map(Point::x).toList());
    fields.put("rate", overlay.points().stream().map(Point::y).toList());
    return fields;
  }

  /** Reads the {@link #json} of a file of some name. */
  public static Scenario parse(Map<String, Object> json, String name, Consumer<String> notices) {
    Json.checkFormat(json, name, "scenario");
    Set<String> unknown = new LinkedHashSet<>();
    WholeRounds rounds = new WholeRounds();
    try {
      if (LinkCertificate.is(json)) {
        return Scenario.of(Parameters.DEFAULTS)
            .withLink(
                LinkSchema.INSTANCE.read(
                    Link.DEFAULTS,
                    LinkSchema.INSTANCE.keyed(json, other -> {}),
                    DecimalMark.UNKNOWN));
      }
      if (!Set.of("scenario", "certificate")
          .contains(Strings.fold(json.getOrDefault("kind", "scenario").toString()))) {
        throw new BadInputException(
            "its kind is "
                + Strings.quote(String.valueOf(json.get("kind")))
                + ", not \"scenario\"");
      }
      List<Parameters> pins =
          objects(json, "pins").stream().map(pin -> parameters(pin, unknown, rounds)).toList();
      List<Link> linkPins =
          objects(json, "link_pins").stream().map(pin -> link(pin, unknown)).toList();
      int most = Math.max(pins.size(), linkPins.size());
      if (most > Scenario.MOST_PINS) {
        throw new BadInputException(
            "pins may hold at most " + Scenario.MOST_PINS + " entries, not " + most);
      }
      Scenario scenario =
          new Scenario(
              parameters(json, unknown, rounds),
              pins,
              OverlayFile.numbered(
                  objects(json, "overlays").stream().map(ScenarioFile::overlay).toList()),
              link(json.getOrDefault("link", Map.of()), unknown),
              linkPins);
      if (!unknown.isEmpty()) {
        notices.accept(name + ": ignored unknown keys " + Strings.list(unknown));
      }
      Stream.of(rounds.notice(), misplaced(scenario.parameters(), json))
          .flatMap(Optional::stream)
          .forEach(notice -> notices.accept(name + ": " + notice));
      return scenario;
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  /** Names what a file sets at its top level, where its writer may have meant it for its link. */
  private static Optional<String> misplaced(Parameters top, Map<String, Object> json) {
    if (!(json.get("link") instanceof Map<?, ?> link)) {
      return Optional.empty();
    }
    Set<String> own = LinkSchema.INSTANCE.keyed(link, unknown -> {}).keySet();
    List<String> keys =
        LinkParameters.ALL.stream()
            .filter(
                one ->
                    Parameter.all().contains(one)
                        && !top.find(one).equals(Parameters.DEFAULTS.find(one)))
            // Beside a γ, a Δα plainly belongs to the qubit protocol.
            .filter(one -> one != Parameter.DELTA_ALPHA || !top.has(Parameter.GAMMA))
            .map(Parameter::key)
            .filter(key -> !own.contains(key))
            .toList();
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the link does not take "
                + Words.list(keys)
                + " from the top level, which is for the qubit protocols; the link's own settings"
                + " go inside \"link\"");
  }

  private static Link link(Object json, Set<String> unknown) {
    if (!(json instanceof Map<?, ?> object)) {
      throw new BadInputException("link must be an object");
    }
    return LinkSchema.INSTANCE.read(
        Link.DEFAULTS,
        LinkSchema.INSTANCE.keyed(object, name -> unknown.add("link." + name)),
        DecimalMark.UNKNOWN);
  }

  private static Parameters parameters(Map<?, ?> json, Set<String> unknown, WholeRounds rounds) {
    Map<String, Object> values =
        QubitSchema.INSTANCE.keyed(
            json,
            name ->
                Optional.of(name).filter(one -> !STRUCTURE.contains(one)).ifPresent(unknown::add));
    values.computeIfPresent(Parameter.N.key(), (key, n) -> rounds.round(n, 0));
    return QubitSchema.INSTANCE.read(Parameters.DEFAULTS, values, DecimalMark.UNKNOWN);
  }

  private static List<Map<?, ?>> objects(Map<String, Object> json, String key) {
    if (json.getOrDefault(key, List.of()) instanceof List<?> list
        && list.stream().allMatch(Map.class::isInstance)) {
      return list.stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
    }
    throw new BadInputException(key + " must be a list of objects");
  }

  private static Overlay overlay(Map<?, ?> json) {
    String axis = Overlay.AXES.stream().filter(json::containsKey).findFirst().orElse("n");
    if (json.get("name") instanceof String name
        && json.get(axis) instanceof List<?> rounds
        && json.get("rate") instanceof List<?> rates
        && rounds.size() == rates.size()) {
      return new Overlay(
          name,
          IntStream.range(0, rounds.size())
              .mapToObj(
                  i -> OverlayFile.point(axis, rounds.get(i), rates.get(i), DecimalMark.UNKNOWN))
              .toList(),
          axis);
    }
    throw new BadInputException(
        "an overlay needs a name, and lists n (or distance, or pulses) and rate of equal length");
  }
}
