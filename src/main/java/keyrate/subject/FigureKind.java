package keyrate.subject;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import keyrate.figure.Figure;
import keyrate.figure.Overlay;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.FigureBuilder;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.text.Schema;

/**
 * A figure that the product can draw, and how it is made. {@code toString} gives its name.
 *
 * @param unused gives the parameters that make no difference to it, each with the reason
 * @param overlayAxis the x of the overlays that it draws, if it draws any
 * @param hiddenAtFirst the series that the window hides until they are asked for
 * @param compared the choices that its main curves name themselves, so that no pin is named after
 *     them
 */
public record FigureKind<V>(
    String name,
    FigureRules<V> rules,
    Builder<V> builder,
    Function<V, Map<Parameter<?>, String>> unused,
    Optional<String> overlayAxis,
    boolean takesPins,
    Set<String> hiddenAtFirst,
    Set<Parameter<?>> compared) {
  /** Makes the figure of some values, without pins and overlays. */
  public interface Builder<V> {
    Figure build(V values, ResultCache cache, Work work);

    /** Returns the builder for a scenario's sweep, if this one draws sweeps. */
    default Optional<Builder<V>> following(Scenario scenario) {
      return Optional.empty();
    }

    /** Returns the parameters that a sweep varies. */
    default Set<Parameter<?>> swept() {
      return Set.of();
    }
  }

  public FigureKind(
      String name,
      FigureRules<V> rules,
      Builder<V> builder,
      Function<V, Map<Parameter<?>, String>> unused) {
    this(name, rules, builder, unused, Optional.empty(), true, Set.of(), Set.of());
  }

  public FigureKind<V> withOverlaysAlong(Parameter<?> axis) {
    return new FigureKind<>(
        name, rules, builder, unused, Optional.of(axis.key()), takesPins, hiddenAtFirst, compared);
  }

  public FigureKind<V> withoutPins() {
    return new FigureKind<>(
        name, rules, builder, unused, overlayAxis, false, hiddenAtFirst, compared);
  }

  public FigureKind<V> hidingAtFirst(String id) {
    return new FigureKind<>(
        name, rules, builder, unused, overlayAxis, takesPins, Set.of(id), compared);
  }

  public FigureKind<V> comparing(Parameter<?>... choices) {
    return new FigureKind<>(
        name, rules, builder, unused, overlayAxis, takesPins, hiddenAtFirst, Set.of(choices));
  }

  /** Returns the parameters that make no difference to this figure, each with the reason. */
  public Map<Parameter<?>, String> unusedIn(Scenario scenario) {
    return unused.apply(scenario.values(rules.schema()));
  }

  /**
   * Returns the part of a scenario that this figure depends on. The builder sees nothing else, so
   * equal inputs always mean an equal figure.
   */
  public Scenario inputs(Scenario scenario) {
    Schema<V> schema = rules.schema();
    Scenario whole = rules.drawable(scenario);
    UnaryOperator<V> cut = values -> rules.without(values, unused.apply(values).keySet());
    List<Pin<V>> pins =
        whole.pins(schema).stream().filter(any -> takesPins).map(pin -> pin.changed(cut)).toList();
    List<Overlay> overlays = new ArrayList<>(whole.overlays());
    overlays.removeIf(one -> !overlayAxis.equals(Optional.of(one.axis())));
    return Scenario.EMPTY
        .with(schema, cut.apply(whole.values(schema)), pins)
        .withSweep(
            schema, whole.sweep(schema).filter(sweep -> builder.following(whole).isPresent()))
        .withOverlays(overlays);
  }

  private Builder<V> builderIn(Scenario scenario) {
    return builder.following(scenario).orElse(builder);
  }

  /** Returns the whole figure, as an export shows it. */
  public Figure build(Scenario scenario, ResultCache cache, Work work) {
    return asSeen(plot(scenario, cache, work), scenario, ViewState.Plot.WHOLE);
  }

  /** Returns the figure with the scenario's pins and overlays, as the window draws it. */
  public Figure plot(Scenario scenario, ResultCache cache, Work work) {
    Scenario inputs = inputs(scenario);
    V values = inputs.values(rules.schema());
    Builder<V> own = builderIn(inputs);
    Figure figure = plain(own, values, cache, work);
    PinNames<V> names = names(figure, inputs);
    figure = Comparisons.named(figure, names, one -> isOwn(one, values));
    for (Pin<V> pin : names.pins()) {
      V earlier = pin.values();
      Figure whole = cache.shared(own, earlier, () -> ofPin(own, earlier, cache, work));
      List<Series> kept =
          whole.series().stream()
              .filter(one -> one.origin().stem().isPresent() || rules.isPinned(one, earlier))
              .filter(one -> own.swept().isEmpty() || names.of(one, earlier).differs(pin))
              .toList();
      figure = Comparisons.pin(figure, whole.withSeries(kept, null), pin, names);
    }
    return Comparisons.overlays(figure, inputs.overlays());
  }

  /** A figure may also show choices other than the user's, such as the other protocol. */
  private boolean isOwn(Series series, V values) {
    Schema<V> schema = rules.schema();
    Predicate<V> sameChoices =
        behind ->
            schema.parameters().stream()
                .filter(one -> one.type().isEnum())
                .allMatch(one -> schema.find(behind, one).equals(schema.find(values, one)));
    return series.origin().stem().isPresent()
        || (rules.isPinned(series, values)
            && series.points().stream()
                .limit(1)
                .flatMap(point -> rules.own(point.values()).stream())
                .allMatch(sameChoices));
  }

  private PinNames<V> names(Figure figure, Scenario inputs) {
    List<Pin<V>> pins = figure.formula().isEmpty() ? inputs.pins(rules.schema()) : List.of();
    V values = inputs.values(rules.schema());
    Set<Parameter<?>> swept = builderIn(inputs).swept();
    // A pin that differs only in what is swept would draw the same curves again.
    List<Pin<V>> others =
        pins.stream()
            .filter(
                pin ->
                    swept.isEmpty()
                        || !rules.differences(pin.values(), List.of(values), swept).isEmpty())
            .toList();
    Set<Parameter<?>> leftOut = new HashSet<>(swept);
    leftOut.addAll(compared);
    return new PinNames<>(rules, values, others, leftOut).along(figure.view().x());
  }

  /**
   * Returns a result of {@link #plot} as the user sees it, ready to export. Its line of settings
   * and its warnings speak only of what is shown.
   */
  public Figure asSeen(Figure plotted, Scenario scenario, ViewState.Plot view) {
    Scenario inputs = inputs(scenario);
    V values = inputs.values(rules.schema());
    Figure figure = view.on(plotted);
    PinNames<V> names = names(figure, inputs);
    List<Pin<V>> shown = new ArrayList<>();
    List<String> context = new ArrayList<>(figure.context());
    for (Pin<V> pin : names.pins()) {
      if (figure.series().stream()
          .anyMatch(
              one ->
                  one.role() == Role.PINNED && one.style() % Scenario.MOST_PINS == pin.style())) {
        shown.add(pin);
      } else {
        context.removeIf(line -> line.startsWith(names.of(pin) + ": "));
      }
    }
    TangentWarning.on(figure).ifPresent(context::add);
    Set<Parameter<?>> swept = builderIn(inputs).swept();
    List<String> settings =
        new ArrayList<>(
            rules.settings(
                figure, values, unused.apply(values).keySet(), names.varied(shown, swept)));
    figure.series().stream()
        .filter(one -> one.role() != Role.PINNED)
        .map(one -> one.origin().footnote())
        .filter(text -> !text.isEmpty())
        .forEach(settings::add);
    if (!swept.isEmpty()) {
      Optional<String> best = rules.searches(values, swept);
      best.filter(
              any ->
                  shown.stream().allMatch(pin -> best.equals(rules.searches(pin.values(), swept))))
          .ifPresent(settings::add);
    }
    return FigureBuilder.from(figure)
        .onlyContext(context)
        .settings(SettingsLine.join(settings) + names.footnotes(shown))
        .build();
  }

  /** A pin that this figure cannot draw must not take the current curves with it. */
  private Figure ofPin(Builder<V> own, V values, ResultCache cache, Work work) {
    try {
      return plain(own, values, cache, work);
    } catch (BadInputException e) {
      return new FigureBuilder("").problems(List.of(String.valueOf(e.getMessage()))).build();
    }
  }

  private Figure plain(Builder<V> own, V values, ResultCache cache, Work work) {
    Figure figure = FigureBuilder.from(own.build(values, cache, work)).solvedBy(rules).build();
    return cache.isDraft() ? figure : TangentWarning.measured(figure, rules, own.swept(), work);
  }

  @Override
  public String toString() {
    return name;
  }
}
