package keyrate.ui.link;

import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.SETTINGS;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Numerals;
import keyrate.figure.Scenario;
import keyrate.link.Link;
import keyrate.link.LinkResult;
import keyrate.link.LinkWords;
import keyrate.link.OutcomeTable;
import keyrate.link.Source;
import keyrate.rate.Parameter;
import keyrate.subject.LinkSubject;
import keyrate.subject.LinkSummary;
import keyrate.text.Words;
import keyrate.ui.controls.ChoiceViewModel;
import keyrate.ui.controls.FieldViewModel;
import keyrate.ui.controls.KeepOptimal;
import keyrate.ui.document.Document;
import keyrate.ui.document.Knob;
import keyrate.ui.document.Results;
import keyrate.ui.task.LiveResult;
import keyrate.ui.widgets.TwoWay;

/** The link's controls, its result, and the settings and prices behind that. */
public final class LinkViewModel {
  private static final List<Parameter<Double>> ON_SLIDERS = List.of(SIGNAL, DECOY, P_KEY_BASIS);

  private final Document document;
  private final LiveResult<LinkSummary> headline;
  private final Property<Boolean> keepOptimal;

  public LinkViewModel(Document document, Results results, ObservableValue<Boolean> showing) {
    this.document = document;
    this.headline =
        results.follow(
            all -> Scenario.START.withLink(all.link()),
            (inputs, bench, work) -> LinkSubject.INSTANCE.headline(inputs.link(), bench, work));
    headline.activeProperty().bind(showing);
    this.keepOptimal =
        KeepOptimal.tick(
            of(link -> SETTINGS.stream().noneMatch(link::has)),
            headline,
            () -> change(link().without(SETTINGS)),
            best -> hold(best.result().link()));
  }

  public LiveResult<LinkSummary> headline() {
    return headline;
  }

  private Link link() {
    return document.scenario().link();
  }

  private <T> ObservableValue<T> of(Function<Link, T> part) {
    return document.scenarioProperty().map(scenario -> part.apply(scenario.link()));
  }

  private void change(Link next) {
    document.edit(document.scenario().withLink(next));
  }

  /** An open setting shows the best value found. Setting it holds that one alone. */
  <T extends Number> FieldViewModel<T> field(Parameter<T> parameter) {
    DoubleBinding value =
        Bindings.createDoubleBinding(
            () ->
                link()
                    .find(parameter)
                    .or(
                        () ->
                            headline
                                .value()
                                .flatMap(shown -> shown.result().link().find(parameter)))
                    .map(Number::doubleValue)
                    .orElse(Double.NaN),
            document.scenarioProperty(),
            headline.valueProperty());
    return new FieldViewModel<>(
        document,
        new Knob<>(
            parameter,
            value,
            () -> link().has(parameter),
            next -> change(link().with(parameter, next))));
  }

  /** What was held for one source is a poor choice for another, or none at all, so it is let go. */
  ChoiceViewModel<Source> source() {
    return new ChoiceViewModel<>(
        SOURCE,
        of(any -> List.of(Source.values())),
        new TwoWay<>(
            of(Link::source), source -> change(link().without(SETTINGS).with(SOURCE, source))));
  }

  ObservableValue<Boolean> idle(Parameter<?> parameter) {
    return of(link -> !link.uses(parameter));
  }

  Property<Boolean> keepOptimalProperty() {
    return keepOptimal;
  }

  private void hold(Link best) {
    Map<Parameter<Double>, Double> found = new HashMap<>();
    ON_SLIDERS.forEach(one -> best.find(one).ifPresent(value -> found.put(one, value)));
    change(link().with(found));
  }

  void load(Preset preset) {
    change(preset.over(link()));
  }

  /** The price list, with a row of headings first. */
  ObservableValue<List<List<String>>> prices() {
    return headline.valueProperty().map(shown -> table(shown.result())).orElse(List.of());
  }

  private static List<List<String>> table(LinkResult result) {
    Link link = result.link();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("", "photons", "share", "key", "pass", "fail")));
    List<Double> shares = OutcomeTable.sharesOf(link);
    for (int k = 0; k < shares.size(); k++) {
      Parameter<Double> intensity = List.of(SIGNAL, DECOY, VACUUM).get(k);
      rows.add(
          Stream.concat(
                  Stream.of(
                      OutcomeTable.INTENSITIES.get(k),
                      link.uses(intensity) ? Numerals.rounded(link.get(intensity), 3) : "1",
                      Numerals.percent(shares.get(k))),
                  result.proof().prices().rows().get(k).stream().map(LinkViewModel::price))
              .toList());
    }
    return rows;
  }

  /** Whole numbers take less room than powers of ten. */
  private static String price(double bits) {
    return Math.abs(bits) >= 100 && Math.abs(bits) < 1e6
        ? Numerals.count((long) Math.floor(bits)).replace('-', '−')
        : Numerals.down(bits, 3);
  }

  ObservableValue<String> otherSettings() {
    return headline
        .valueProperty()
        .map(LinkSummary::result)
        .map(
            result ->
                "Key basis "
                    + Words.percent(result.link().get(P_KEY_BASIS), 3)
                    + ", Δα = "
                    + Numerals.rounded(result.link().get(Parameter.DELTA_ALPHA), 3)
                    + ", tangent at "
                    + Numerals.percent(result.proof().point())
                    + ", fee "
                    + (result.fee() < 1e-20
                        ? "under 10⁻²⁰"
                        : Numerals.down(-result.fee(), 2).substring(1))
                    + " bits a pulse.")
        .orElse("");
  }

  ObservableValue<String> lesson() {
    return headline.valueProperty().map(shown -> LinkWords.prices(shown.result())).orElse("");
  }
}
