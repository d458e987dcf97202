package keyrate.scenario;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.export.Embedded;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.io.input.JsonInput;
import keyrate.io.input.TextInput;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.scenario.overlay.OverlayFile;
import keyrate.scenario.overlay.OverlayUnits;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.ViewState;
import keyrate.text.DecimalMark;
import keyrate.text.Refusals;
import keyrate.text.UserText;
import keyrate.text.Values;

/** A scenario as JSON, in a file of its own or inside an exported PNG or SVG. */
public final class ScenarioFile {
  public static final String EXTENSION = "keyrate";

  private static final int MOST_OVERLAY_BYTES = 1 << 20;

  /** The top-level keys that we know, other than parameters. */
  private static final List<String> STRUCTURE =
      Stream.concat(
              Stream.of("format", "kind", "figure", "view", "overlays"),
              Subjects.ALL.stream()
                  .flatMap(
                      one -> Stream.of(one.keys().values(), one.keys().pins(), one.keys().sweep()))
                  .filter(key -> !key.isEmpty()))
          .toList();

  /**
   * The keys of a certificate other than its parameters. A certificate also opens as a scenario.
   */
  private static final List<String> CLAIM =
      List.of("rate", "key_length", "certified", "witness", "counts", "ec_bits");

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
      Map<String, Object> json = JsonInput.read(Embedded.unwrapped(in, name), name);
      if (!Files.isRegularFile(file)) {
        // Whatever writes the picture into a pipe would fail if we stopped reading.
        in.transferTo(OutputStream.nullOutputStream());
      }
      return json;
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  /**
   * Returns the JSON to embed in a picture. It is ASCII, so that image tools do not change it.
   *
   * @param figure the name of the picture's figure, which says on which tab it reopens, or empty
   */
  public static String embedded(Scenario scenario, String figure, Consumer<String> notices) {
    Map<String, Object> extra = figure.isEmpty() ? Map.of() : Map.of("figure", figure);
    return text(scenario, extra, ScenarioFile::ascii, notices);
  }

  /** Returns the JSON to embed in a picture of a figure, with the way in which that is seen. */
  public static String embedded(
      Scenario scenario, FigureKind<?> kind, ViewState.Plot seen, Consumer<String> notices) {
    Map<String, Object> extra = new TreeMap<>(Map.of("figure", kind.name()));
    Optional.of(ViewState.ofPicture(kind, seen).json())
        .filter(view -> !view.isEmpty())
        .ifPresent(view -> extra.put("view", view));
    return text(scenario, extra, ScenarioFile::ascii, notices);
  }

  private static String ascii(String json) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c == '\n' || (c >= ' ' && c <= '~')) {
        text.append(c);
      } else {
        text.append('\\').append('u').append(HexFormat.of().toHexDigits(c));
      }
    }
    return text.toString();
  }

  /** Saves a scenario. If the file exists and is not a readable scenario, a copy is kept first. */
  public static void write(Path file, Scenario scenario, Consumer<String> notices) {
    write(file, scenario, Map.of(), notices);
  }

  /** Saves a scenario together with the state of the window's view, which may be empty. */
  public static void write(
      Path file, Scenario scenario, Map<String, Object> view, Consumer<String> notices) {
    Map<String, Object> extra = view.isEmpty() ? Map.of() : Map.of("view", view);
    String text = text(scenario, extra, UnaryOperator.identity(), notices);
    AtomicFile.keepIfUnreadable(file, old -> read(old, notice -> {}), notices);
    AtomicFile.write(file, text);
  }

  /**
   * Returns the JSON, with extra entries at its end. If it is too large, the overlays are left out
   * with a notice. Nothing else is ever left out.
   */
  private static String text(
      Scenario scenario,
      Map<String, Object> extra,
      UnaryOperator<String> escape,
      Consumer<String> notices) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(
        "format",
        ScenarioPart.all().stream().mapToInt(one -> one.format(scenario)).max().orElse(1));
    json.put("kind", "scenario");
    ScenarioPart.all().forEach(part -> part.write(scenario, json));
    if (mayFit(scenario.overlays())) {
      json.put("overlays", scenario.overlays().stream().map(ScenarioFile::fields).toList());
      without(scenario.unknownKeys(), STRUCTURE).forEach(json::putIfAbsent);
      json.putAll(extra);
      String text = escape.apply(Json.write(json));
      if (text.getBytes(StandardCharsets.UTF_8).length <= JsonInput.MOST_BYTES) {
        return text;
      }
    }
    if (scenario.overlays().isEmpty()) {
      throw new BadInputException("cannot save the scenario: it would be over " + JsonInput.LIMIT);
    }
    notices.accept(
        "The overlays are too large for a scenario, so they were left out. Keep their CSV files.");
    return text(scenario.withOverlays(List.of()), extra, escape, notices);
  }

  /** Larger overlays would fill a small heap when a picture carries them. */
  private static boolean mayFit(List<Overlay> overlays) {
    long bytes = 0;
    for (Overlay overlay : overlays) {
      bytes += overlay.name().length();
      for (Point point : overlay.points()) {
        bytes += Values.print(point.x()).length() + Values.print(point.y()).length() + 2L;
      }
    }
    return bytes <= MOST_OVERLAY_BYTES;
  }

  private static Map<String, Object> fields(Overlay overlay) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", overlay.name());
    fields.put(overlay.axis(), overlay.points().stream().map(Point::x).toList());
    fields.put("rate", overlay.points().stream().map(Point::y).toList());
    overlay.unknownKeys().forEach(fields::putIfAbsent);
    return fields;
  }

  static Map<String, Object> without(Map<?, ?> object, Collection<String> keys) {
    Map<String, Object> rest = new LinkedHashMap<>();
    object.forEach((key, value) -> rest.put(key.toString(), value));
    keys.forEach(rest::remove);
    return rest;
  }

  /** Reads a scenario from the result of {@link #json}. The name is the file's, for messages. */
  public static Scenario parse(Map<String, Object> json, String name, Consumer<String> notices) {
    Json.checkFormat(json, name, "scenario");
    Set<String> unknown = new LinkedHashSet<>();
    List<String> remarks = new ArrayList<>();
    try {
      if (json.get("format") instanceof BigDecimal format
          && format.intValue() >= 3
          && json.containsKey(Parameter.CURVE.key())) {
        // In this format the key can only be a curve, and a damaged one must not pass for a remark.
        Values.parse(Parameter.CURVE, String.valueOf(json.get(Parameter.CURVE.key())));
      }
      Optional<Subject<?>> certified = Subjects.certifiedBy(json);
      List<String> ours =
          certified.isPresent()
              ? Stream.concat(STRUCTURE.stream(), CLAIM.stream()).toList()
              : STRUCTURE;
      Subject<?> nested = certified.filter(one -> !one.keys().values().isEmpty()).orElse(null);
      Scenario scenario;
      if (nested == null) {
        scenario = withUnknownKeys(parts(json, unknown::add, remarks::add), json, ours);
      } else {
        Scenario read = new ScenarioPart<>(nested).ofCertificate(json, unknown::add);
        scenario = withUnknownKeys(read, Map.of(nested.keys().values(), without(json, ours)), ours);
      }
      ours.forEach(unknown::remove);
      for (Overlay overlay : scenario.overlays()) {
        overlay.unknownKeys().keySet().forEach(key -> unknown.add("overlays." + key));
      }
      if (!unknown.isEmpty()) {
        notices.accept(name + ": ignored unknown keys " + UserText.list(unknown));
      }
      remarks.forEach(notice -> notices.accept(name + ": " + notice));
      return scenario;
    } catch (BadInputException e) {
      throw Refusals.inside(name, ": ", e);
    }
  }

  private static Scenario parts(
      Map<String, Object> json, Consumer<String> unknown, Consumer<String> remarks) {
    String kind = json.getOrDefault("kind", "scenario").toString();
    if (!Set.of("scenario", "certificate").contains(UserText.fold(kind))) {
      throw new BadInputException("its kind is " + UserText.quote(kind) + ", not \"scenario\"");
    }
    Scenario scenario = Scenario.EMPTY;
    for (ScenarioPart<?> part : ScenarioPart.all()) {
      scenario = part.read(json, scenario, unknown, remarks);
    }
    Link link = scenario.values(LinkSchema.INSTANCE);
    List<Overlay> overlays =
        ScenarioPart.objects(json, "overlays").stream().map(one -> overlay(one, link)).toList();
    return scenario.withOverlays(OverlayFile.numbered(overlays));
  }

  private static Scenario withUnknownKeys(
      Scenario read, Map<String, Object> json, List<String> ours) {
    Map<String, Object> unknown = new LinkedHashMap<>();
    for (ScenarioPart<?> part : ScenarioPart.all()) {
      Optional.of(part.unknownInSweep(json))
          .filter(inner -> !inner.isEmpty())
          .ifPresent(inner -> unknown.put(part.subject().keys().sweep(), inner));
      String key = part.subject().keys().values();
      if (key.isEmpty()) {
        unknown.putAll(part.unknownIn(json, ours));
      } else if (json.get(key) instanceof Map<?, ?> own) {
        Optional.of(part.unknownIn(own, List.of()))
            .filter(inner -> !inner.isEmpty())
            .ifPresent(inner -> unknown.put(key, inner));
      }
    }
    return new Scenario(read.parts(), read.overlays(), unknown);
  }

  private static Overlay overlay(Map<?, ?> json, Link link) {
    String axis = Overlay.AXES.stream().filter(json::containsKey).findFirst().orElse("n");
    if (json.get("name") instanceof String name
        && json.get(axis) instanceof List<?> rounds
        && json.get("rate") instanceof List<?> rates
        && rounds.size() == rates.size()) {
      OverlayUnits units = new OverlayUnits(axis, link);
      List<Point> points = new ArrayList<>();
      for (int i = 0; i < rounds.size(); i++) {
        points.add(units.point(rounds.get(i), rates.get(i), DecimalMark.UNKNOWN));
      }
      return new Overlay(name, points, axis, without(json, List.of("name", axis, "rate")));
    }
    throw new BadInputException(
        "an overlay needs a name, and lists n (or distance, or pulses) and rate of equal length");
  }
}
