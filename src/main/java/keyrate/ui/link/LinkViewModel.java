package keyrate.ui.link;

import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DARK_COUNT;
import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.LOSS;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.SEARCHED;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Numerals;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.link.OutcomeTable;
import keyrate.link.advice.LinkWords;
import keyrate.link.search.LinkResult;
import keyrate.link.subject.LinkSubject;
import keyrate.link.subject.LinkSummary;
import keyrate.rate.Parameter;
import keyrate.support.Dimension;
import keyrate.text.Prose;
import keyrate.text.ReadNumber;
import keyrate.ui.document.Document;
import keyrate.ui.document.Editor;
import keyrate.ui.document.Results;
import keyrate.ui.notice.Notices;
import keyrate.ui.task.LiveResult;

/** The link's controls, its result, and the settings and prices behind that. */
public final class LinkViewModel extends Editor<Link> {
  private static final List<Parameter<Double>> ON_SLIDERS =
      List.of(SIGNAL, DECOY, P_KEY_BASIS, MAX_LOSS);

  private final LiveResult<LinkSummary> headline;

  /**
   * The dark counts as last typed. If that was a rate, {@code darkChance} is its chance per pulse.
   */
  private String darkRate = "";

  private double darkChance = Double.NaN;

  public LinkViewModel(Document document, Results results, Notices notices) {
    super(LinkSubject.INSTANCE, document, notices);
    this.headline =
        results.follow(LinkSchema.INSTANCE, link -> link, LinkSubject.INSTANCE::headline);
  }

  @Override
  public LiveResult<LinkSummary> headline() {
    return headline;
  }

  @Override
  public Link optimal() {
    return values().without(SEARCHED);
  }

  @Override
  public Link held(Link best) {
    return values()
        .with(
            ON_SLIDERS.stream().filter(best::has).collect(Collectors.toMap(one -> one, best::get)));
  }

  /** A new source frees the fixed settings, since they would be poor or invalid for it. */
  @Override
  public <T> void set(Parameter<T> parameter, T value) {
    // The slider's scale starts below the least loss of most profiles.
    if (parameter.equals(MAX_LOSS) && values().has(LOSS_PROFILE)) {
      double least = values().get(LOSS_PROFILE).leastLoss();
      change(values().with(MAX_LOSS, Math.max((Double) value, least)));
    } else {
      change((parameter.equals(SOURCE) ? optimal() : values()).with(parameter, value));
    }
  }

  @Override
  public <T extends Number> Number inUse(Parameter<T> parameter) {
    return parameter.equals(P_KEY_BASIS_BOB) && !isHeld(parameter)
        ? super.inUse(P_KEY_BASIS)
        : super.inUse(parameter);
  }

  /** A field also takes laboratory units, such as a loss in dB or dark counts in Hz. */
  @Override
  public <T> void type(Parameter<T> parameter, String text) {
    boolean loss = parameter.equals(DISTANCE) && ReadNumber.in(Dimension.LOSS, text).isPresent();
    if (parameter.equals(P_KEY_BASIS_BOB) && text.isBlank()) {
      change(values().without(List.of(parameter)));
      return;
    }
    Map<String, String> typed = new HashMap<>(Map.of((loss ? LOSS : parameter).key(), text));
    // Dark counts that were typed as a rate keep that rate if the clock is typed next.
    if (parameter.equals(CLOCK) && values().get(DARK_COUNT) == darkChance) {
      typed.put(DARK_COUNT.key(), darkRate);
    }
    change(LinkSchema.INSTANCE.readTyped(values(), typed));
    String dark = typed.get(DARK_COUNT.key());
    if (dark != null) {
      darkRate = dark.strip();
      darkChance =
          ReadNumber.in(Dimension.FREQUENCY, dark).isPresent()
              ? values().get(DARK_COUNT)
              : Double.NaN;
      if (!Double.isNaN(darkChance)) {
        notices.tell(
            "At this clock, dark counts of %s are a chance of %s for each pulse."
                .formatted(darkRate, Numerals.rounded(darkChance, 3)));
      }
    }
  }

  /** Whether a loss profile stands in for the fibre. */
  public ObservableValue<Boolean> hasProfile() {
    return of(link -> link.has(LOSS_PROFILE));
  }

  ObservableValue<String> profile() {
    return of(link -> link.find(LOSS_PROFILE).map(LinkWords::describe).orElse(null))
        .map(words -> "Profile of " + words.replaceAll("(?<=\\d) ", "\u00a0"))
        .orElse("");
  }

  void removeProfile() {
    change(values().overFibre());
    notices.tell(
        "The link is now a fibre of %s km, with %s pulses. Undo brings the profile back."
            .formatted(
                Numerals.rounded(values().get(DISTANCE), 3),
                Numerals.rounded(values().get(PULSES).doubleValue(), 3)));
  }

  void load(Preset preset) {
    change(preset.over(values()));
  }

  /** The price list, with a row of headings first. */
  ObservableValue<List<List<String>>> prices() {
    return headline.valueProperty().map(shown -> table(shown.result())).orElse(List.of());
  }

  private static List<List<String>> table(LinkResult result) {
    Link link = result.link();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "photons", "sent", "key basis", "right test", "wrong test"));
    List<Double> shares = OutcomeTable.sharesOf(link);
    for (int k = 0; k < shares.size(); k++) {
      Parameter<Double> intensity = List.of(SIGNAL, DECOY, VACUUM).get(k);
      String photons = link.uses(intensity) ? Numerals.rounded(link.get(intensity), 3) : "1";
      List<String> row = new ArrayList<>();
      row.addAll(
          List.of(OutcomeTable.INTENSITIES.get(k), photons, Numerals.percent(shares.get(k))));
      result.proof().prices().rows().get(k).forEach(bits -> row.add(price(bits)));
      rows.add(row);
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
    return headline.valueProperty().map(shown -> otherSettings(shown.result())).orElse("");
  }

  private static String otherSettings(LinkResult result) {
    String basis = Prose.percent(result.link().get(P_KEY_BASIS), 3);
    String order = Numerals.rounded(result.link().get(Parameter.DELTA_ALPHA), 3);
    // Rounding its negative down rounds the fee up.
    String fee =
        result.fee() < 1e-20 ? "under 10⁻²⁰" : Numerals.down(-result.fee(), 2).substring(1);
    return "The key basis has a probability of %s, and Δα is %s. The tangent touches at %s. The normalisation is %s bits for each pulse."
        .formatted(basis, order, Numerals.percent(result.proof().point()), fee);
  }

  ObservableValue<String> lesson() {
    return headline.valueProperty().map(shown -> LinkWords.prices(shown.result())).orElse("");
  }
}
