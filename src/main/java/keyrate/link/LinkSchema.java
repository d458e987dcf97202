package keyrate.link;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.LOSS;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;
import static keyrate.link.LinkParameters.MISALIGNMENT;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.TRANSMITTANCE;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.VACUUM_LEAK;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.support.Dimension;
import keyrate.support.Span;
import keyrate.text.AmbiguousWord;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Schema;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** The parameters of a lossy link. */
public final class LinkSchema extends Schema<Link> {
  /** The kind of a link's certificate. */
  public static final String CERTIFICATE = "link-certificate";

  /** The other ways to give the fibre. */
  public static final List<Parameter<Double>> OTHER_WAYS = List.of(LOSS, TRANSMITTANCE);

  /** The column of an expected key's standard deviation. */
  public static final String KEY_SPREAD = "key_spread";

  /** No usual fibre loses less than this, in dB/km. */
  private static final double CLEAREST_FIBRE = 0.14;

  private static final String NO_FIBRE = "the loss profile stands in for the fibre";

  public static final LinkSchema INSTANCE = new LinkSchema();

  private static final String EMPTY_VACUUM =
      "The intensity tolerance is relative, so this still assumes that the third intensity has no"
          + " light at all. If your modulator lets some through, give that as the vacuum leak.";

  private static final String TOO_CLEAR =
      "The loss is taken as that of the whole distance, which is less than any usual fibre loses. A"
          + " loss for each km must be called attenuation, and one on top of the fibre extra_loss.";

  private LinkSchema() {
    super(
        LinkParameters.ALL,
        Link.DEFAULTS,
        Stream.concat(LinkParameters.ALL.stream(), OTHER_WAYS.stream())
            .map(LabUnits::field)
            .toList(),
        Map.ofEntries(
            Map.entry(DISTANCE, Span.linear(0, 400)),
            Map.entry(ATTENUATION, Span.linear(0.1, 0.5)),
            Map.entry(LinkParameters.EXTRA_LOSS, Span.linear(0, 24)),
            Map.entry(LinkParameters.DETECTOR_EFFICIENCY, Span.linear(0.04, 1)),
            Map.entry(LinkParameters.DARK_COUNT, Span.log(1e-8, 1e-4)),
            Map.entry(MISALIGNMENT, Span.linear(0, 0.08)),
            Map.entry(LinkParameters.CLOCK, Span.log(1e6, 1e10)),
            Map.entry(Parameter.EPSILON, Span.log(1e-26, 1e-2)),
            Map.entry(Parameter.EC_EFFICIENCY, Span.linear(1, 2.6)),
            Map.entry(Parameter.DELTA_ALPHA, Span.log(1e-7, 0.1)),
            Map.entry(LinkParameters.SIGNAL, Span.log(1e-3, 1)),
            Map.entry(LinkParameters.DECOY, Span.log(1e-4, 0.5)),
            Map.entry(VACUUM, Span.linear(0, 0.04)),
            Map.entry(LinkParameters.P_SIGNAL, Span.linear(0.02, 0.98)),
            Map.entry(LinkParameters.P_DECOY, Span.linear(0.02, 0.98)),
            Map.entry(P_KEY_BASIS, Span.linear(0.5, 0.999)),
            Map.entry(LinkParameters.P_KEY_BASIS_BOB, Span.linear(0.5, 0.999)),
            Map.entry(INTENSITY_TOLERANCE, Span.linear(0, 0.24)),
            Map.entry(MAX_LOSS, Span.linear(0, 80)),
            Map.entry(LOSS, Span.linear(0, 48)),
            Map.entry(TRANSMITTANCE, Span.log(1e-4, 1))));
  }

  @Override
  public Parameter<Long> length() {
    return LinkParameters.PULSES;
  }

  @Override
  public List<Parameter<Double>> searched() {
    return LinkParameters.SEARCHED;
  }

  /** A loss profile is left out, since it does not fit in a cell. */
  @Override
  public List<Parameter<?>> ofResult() {
    return parameters().stream().filter(one -> one != LOSS_PROFILE).toList();
  }

  @Override
  public <T> Optional<T> find(Link link, Parameter<T> parameter) {
    return link.find(parameter);
  }

  @Override
  public Link with(Link base, Map<Parameter<?>, Object> changes) {
    if (base.has(LOSS_PROFILE)) {
      refuseBesideProfile(changes);
    }
    Link link = base.with(LabUnits.convert(base, changes));
    if (changes.containsKey(PULSES) && !link.get(PULSES).equals(changes.get(PULSES))) {
      throw besideProfile(PULSES);
    }
    return link;
  }

  /**
   * Refuses values that a loss profile already sets. The pulses may come together with max_loss,
   * because our own rows and certificates hold both. {@link #with} then checks that they agree.
   */
  private static void refuseBesideProfile(Map<Parameter<?>, Object> changes) {
    for (Parameter<?> one : List.of(DISTANCE, LOSS, TRANSMITTANCE, PULSES)) {
      if (changes.containsKey(one) && !(one == PULSES && changes.containsKey(MAX_LOSS))) {
        throw besideProfile(one);
      }
    }
  }

  private static BadInputException besideProfile(Parameter<?> one) {
    return new BadInputException(
        one
            + " cannot go with a loss profile: "
            + (one == PULSES
                ? "the pulses are the clock times the time that is kept"
                : "the profile stands in for the fibre, and extra_loss comes on top"));
  }

  @Override
  public Parameter<?> parameter(String key) {
    if (key.equals(LOSS.key())) {
      return LOSS;
    }
    return key.equals(TRANSMITTANCE.key()) ? TRANSMITTANCE : super.parameter(key);
  }

  @Override
  public List<String> keysOfTables() {
    return Stream.concat(ofResult().stream(), OTHER_WAYS.stream()).map(Parameter::key).toList();
  }

  @Override
  public boolean sets(String key, Parameter<?> parameter) {
    boolean profile = parameter(key) == LOSS_PROFILE;
    return super.sets(key, parameter)
        || (parameter == PULSES && profile)
        || ((parameter == DISTANCE || parameter == ATTENUATION)
            && (profile || OTHER_WAYS.contains(parameter(key))));
  }

  @Override
  public Map<Parameter<?>, Object> parse(Map<String, ?> typed, DecimalMark mark) {
    Map<Parameter<?>, Object> changes = new LinkedHashMap<>();
    for (String key : keys()) {
      Object value = typed.get(key);
      if (value != null) {
        changes.put(parameter(key), LabUnits.parse(parameter(key), value, mark));
      }
    }
    if (changes.containsKey(LOSS_PROFILE)) {
      refuseBesideProfile(changes);
    }
    return changes;
  }

  @Override
  public Map<Parameter<?>, String> unused(Link link) {
    Map<Parameter<?>, String> unused = unread(link, Map.of());
    if (link.has(LOSS_PROFILE)) {
      unused.put(DISTANCE, NO_FIBRE);
    }
    return unused;
  }

  @Override
  public Map<Parameter<?>, String> unread(Link base, Map<String, ?> typed) {
    Object name = typed.get(LinkParameters.SOURCE.key());
    Source source =
        name == null
            ? base.source()
            : Values.parse(LinkParameters.SOURCE, name, DecimalMark.UNKNOWN);
    Map<Parameter<?>, String> unread = new HashMap<>();
    parameters().stream()
        .filter(one -> !LinkParameters.isUsed(one, source))
        .forEach(one -> unread.put(one, "source " + source + " has no use for it"));
    if (base.has(LOSS_PROFILE) || typed.containsKey(LOSS_PROFILE.key())) {
      unread.put(ATTENUATION, NO_FIBRE);
    } else {
      unread.put(MAX_LOSS, "there is no loss profile");
    }
    return unread;
  }

  @Override
  public List<StandIn> standIns() {
    return List.of(
        new StandIn(
            new Names.Field(
                MISALIGNMENT.key(),
                Dimension.PROBABILITY,
                List.of("qber"),
                List.of("error rate", "measured qber", "qber measured", "quantum bit error rate")),
            "stands in for misalignment. Dark counts come on top, so the error rate of the result"
                + " is a little higher"));
  }

  @Override
  protected List<AmbiguousWord> ambiguousWords() {
    String measured =
        "is not read: the key is for the error rate that follows from misalignment and dark_count";
    String loss =
        "does not say which loss it is. Call it loss if it is the fibre's own, and extra_loss if it"
            + " comes on top of the fibre";
    String efficiency =
        "does not say what it is the efficiency of. Call it detector_efficiency if it is the"
            + " detectors' alone, and transmittance if it is the channel's";
    return List.of(
        new AmbiguousWord("loss", "extra_loss", loss, true),
        new AmbiguousWord("efficiency", "detector_efficiency", efficiency, true),
        new AmbiguousWord(
            "p d", "dark_count", "could be dark_count or p_decoy, so call it one of those", true),
        new AmbiguousWord(
            "p vacuum", "vacuum", "is not read: it follows from p_signal and p_decoy", false),
        new AmbiguousWord("key length", "key_length", "is a result", false),
        new AmbiguousWord(
            "length", "distance", "is not read: the fibre's length is distance, in km", false),
        new AmbiguousWord(
            "tolerance",
            "intensity_tolerance",
            "is not read: if it says how far the intensities may be off, call it"
                + " intensity_tolerance",
            false),
        new AmbiguousWord("qber", "", measured, false),
        new AmbiguousWord("error rate", "", measured, false));
  }

  @Override
  public Map<String, @Nullable Object> fields(Link used) {
    Map<String, @Nullable Object> fields = super.fields(used);

    unused(used).keySet().forEach(one -> fields.put(one.key(), null));
    fields.put(
        LOSS.key(),
        used.has(LOSS_PROFILE) ? null : LabUnits.tidy(used.get(DISTANCE) * used.get(ATTENUATION)));
    return fields;
  }

  @Override
  public List<String> caveats(Link link, Set<String> typed) {
    List<String> caveats = new ArrayList<>();
    boolean empty =
        link.uses(VACUUM)
            && link.get(VACUUM) + link.get(VACUUM_LEAK) == 0
            && !link.hasTwoIntensities();
    if (empty && link.isInexact()) {
      caveats.add(EMPTY_VACUUM);
    }
    boolean derived =
        typed.contains(DISTANCE.key())
            && !typed.contains(ATTENUATION.key())
            && OTHER_WAYS.stream().map(Parameter::key).anyMatch(typed::contains);
    if (derived && link.get(ATTENUATION) < CLEAREST_FIBRE) {
      caveats.add(TOO_CLEAR);
    }
    return caveats;
  }

  /**
   * In our own output the loss follows from the distance, which the user may have changed since.
   */
  @Override
  public boolean isResult(String key, List<String> titles) {
    return key.equals(LOSS.key())
        && titles.containsAll(List.of(DISTANCE.key(), ATTENUATION.key(), KEY_SPREAD));
  }

  /**
   * Leaves out the newer inputs that are at their defaults, so that a reader of format 1 knows all
   * the rest. It also leaves out the fibre that a loss profile replaces.
   */
  @Override
  public Map<String, Object> given(Link link) {
    Map<String, Object> given = super.given(link);
    late()
        .filter(one -> link.find(one).equals(one.byDefault()))
        .forEach(one -> given.remove(one.key()));
    if (link.has(LOSS_PROFILE)) {
      Stream.of(DISTANCE, ATTENUATION).forEach(one -> given.remove(one.key()));
      given.computeIfPresent(PULSES.key(), (key, pulses) -> link.has(MAX_LOSS) ? pulses : null);
    }
    return given;
  }

  @Override
  public int format(Link link) {
    boolean unequal = !link.bobsBasis().equals(link.find(P_KEY_BASIS));
    return unequal
            || link.has(LOSS_PROFILE)
            || link.get(INTENSITY_TOLERANCE) + link.get(VACUUM_LEAK) > 0
        ? 2
        : 1;
  }

  private Stream<Parameter<?>> late() {
    return parameters().stream().skip(LinkParameters.FIRST_COLUMNS);
  }

  @Override
  public List<String> lateKeys() {
    return Stream.concat(keys().stream().skip(LinkParameters.FIRST_COLUMNS), Stream.of(KEY_SPREAD))
        .toList();
  }
}
