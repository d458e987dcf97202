package keyrate.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.explain.Grounds;
import keyrate.explain.Unused;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.Source;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.rate.SearchMode;
import keyrate.rate.Wording;
import keyrate.support.Choice;
import keyrate.support.Dimension;

/** Settings in words: the line under an export, and the names of pins. */
final class SettingsLine {

  private static final int MOST_IN_A_NAME = 3;
  private static final List<Parameter<?>> ALWAYS =
      List.of(Parameter.PROTOCOL, Parameter.BOUND, Parameter.METHOD);

  private static final List<Parameter<?>> FIT_RANGE = List.of(Parameter.FIT_FROM, Parameter.FIT_TO);

  private SettingsLine() {}

  /**
   * Returns what a figure depends on. The values are those behind its marker, or else those that
   * all its points share, so the line cannot differ from what was drawn.
   */
  static String of(Figure figure, Parameters asked, Set<Parameter<?>> unused) {
    List<Parameters> behind =
        Stream.of(figure.find("today").stream().toList(), figure.series())
            .map(SettingsLine::behind)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of(asked));
    boolean fitted = figure.find("best-unfitted").isPresent();
    List<String> parts = new ArrayList<>();
    for (Parameter<?> parameter : Parameter.all()) {
      List<Parameters> sources =
          Parameter.ofRate().contains(parameter)
              ? behind
              : List.of(
                  unused.contains(Parameter.HONEST_QBER) ? asked : Scenario.planInputs(asked));
      Parameters first = sources.get(0);
      if ((ALWAYS.contains(parameter)
              || (!unused.contains(parameter)
                  && matters(parameter, first)
                  && (fitted || !FIT_RANGE.contains(parameter))))
          && sources.stream().allMatch(one -> one.find(parameter).equals(first.find(parameter)))) {
        first.find(parameter).ifPresent(value -> parts.add(words(parameter, value)));
      }
    }
    if (behind.stream().anyMatch(one -> Grounds.of(one) == Grounds.ADDITIONS)) {
      parts.add("with unrefereed additions");
    } else if (figure.find("tight").isPresent()) {
      parts.add("the tight method is unrefereed");
    }
    return join(parts);
  }

  /**
   * Thousands of points can share one object, and comparing each by value would slow every frame.
   */
  private static List<Parameters> behind(List<Series> series) {
    List<Parameters> found = new ArrayList<>();
    Set<Parameters> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    series.forEach(
        one ->
            one.points().stream()
                .map(Point::behind)
                .filter(Objects::nonNull)
                .filter(seen::add)
                .forEach(found::add));
    return found;
  }

  /** Returns what a link's figures depend on. Settings that are not named are at their best. */
  static String of(Link link) {
    return join(
        Stream.concat(
                Stream.of("BB84 over a lossy link"),
                LinkParameters.ALL.stream()
                    .filter(one -> one != LinkParameters.CLOCK)
                    .flatMap(one -> link.find(one).map(value -> words(one, value)).stream()))
            .toList());
  }

  static List<String> differences(Link pin, Link current) {
    return LinkParameters.ALL.stream()
        .filter(one -> !pin.find(one).equals(current.find(one)) && pin.uses(one))
        .map(one -> pin.find(one).map(value -> words(one, value)).orElse("best " + name(one)))
        .toList();
  }

  /** No-break spaces keep each part on one line. */
  static String join(List<String> parts) {
    return parts.stream()
        .map(part -> part.replace(' ', '\u00a0'))
        .collect(Collectors.joining("\u00a0\u00a0·\u00a0 "));
  }

  private static boolean matters(Parameter<?> parameter, Parameters all) {
    if (parameter == Parameter.SEARCH || parameter == Parameter.GRID) {
      return all.get(Parameter.SEARCH) == SearchMode.GRID;
    }
    return !Unused.byProof(all).containsKey(parameter);
  }

  /** Returns how a pin differs from the current settings. */
  static List<String> differences(Parameters pin, Parameters current) {
    return Parameter.all().stream()
        .filter(one -> !pin.find(one).equals(current.find(one)) && matters(one, pin))
        // These follow from another difference that is named.
        .filter(
            one ->
                one != Parameter.BOUND
                    || pin.get(Parameter.PROTOCOL) == current.get(Parameter.PROTOCOL)
                    || pin.get(Parameter.BOUND) != Bound.standard(pin.get(Parameter.PROTOCOL)))
        .filter(
            one ->
                (one != Parameter.POINTS || pin.has(one))
                    && (one != Parameter.PLACEMENT || !pin.has(Parameter.POINTS)))
        .map(
            one ->
                pin.find(one)
                    .map(value -> words(one, value))
                    .orElse(
                        one == Parameter.GAMMA || one == Parameter.DELTA_ALPHA
                            ? "best " + name(one)
                            : "no " + name(one)))
        .toList();
  }

  /** Returns the name of a pin, which is counted from 0. */
  static String pinName(int index, List<String> differences) {
    return "pin "
        + (index + 1)
        + ": "
        + (differences.isEmpty()
            ? "no difference here"
            : String.join(
                ", ", differences.subList(0, Math.min(MOST_IN_A_NAME, differences.size()))))
        + (isCutShort(differences) ? ", …" : "");
  }

  static boolean isCutShort(List<String> differences) {
    return differences.size() > MOST_IN_A_NAME;
  }

  static String words(Parameter<?> parameter, Object value) {
    if (value instanceof Protocol protocol) {
      return protocol.title();
    }
    if (value instanceof Source source) {
      return source.inWords();
    }
    if (value instanceof Choice choice) {
      return name(parameter)
          + ": "
          + (value instanceof Bound ? choice.title() : choice.title().toLowerCase(Locale.ROOT));
    }
    if (value instanceof Points points) {
      return points.values().size() > 6
          ? Numerals.count(points.values().size(), "custom tangent")
          : points.values().stream()
              .map(q -> Numerals.rounded(q, 4))
              .collect(Collectors.joining(", ", "tangents at ", ""));
    }
    double number = ((Number) value).doubleValue();
    String exact = Numerals.rounded(number, 6);
    boolean whole = value instanceof Long && (number < 1e5 || exact.length() > 9) && number < 1e12;
    return name(parameter)
        + " = "
        + (whole ? Numerals.count((long) number) : exact)
        + Optional.of(parameter.wording().unit())
            .filter(unit -> Dimension.of(unit).isPhysical())
            .map(unit -> " " + unit)
            .orElse("");
  }

  /** The bundled font has no ⊥, so ε⊥ goes by its name. */
  private static String name(Parameter<?> parameter) {
    Wording wording = parameter.wording();
    return wording.symbol().isEmpty() || wording.symbol().contains("⊥")
        ? wording.name().toLowerCase(Locale.ROOT)
        : wording.symbol();
  }
}
