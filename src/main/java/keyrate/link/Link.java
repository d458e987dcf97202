package keyrate.link;

import static keyrate.link.LinkParameters.ALL;
import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.EXTRA_LOSS;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_DECOY;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.P_SIGNAL;
import static keyrate.link.LinkParameters.SEARCHED;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.isUsed;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.text.Prose;
import keyrate.text.Refusals;
import keyrate.text.Values;

/** A valid, immutable description of a link. A missing setting stands for "the best". */
public record Link(Map<Parameter<?>, Object> values) {
  public static final double MOST_DECIBELS = 100;

  /** Two shares that come this close to 1 leave no third intensity. */
  static final double NO_THIRD = 1e-12;

  public static final Link DEFAULTS = new Link(Map.of());

  /**
   * Fills in the defaults, and what follows from a loss profile. {@link #with} also checks the
   * values.
   */
  public Link {
    Map<Parameter<?>, Object> all = new HashMap<>(values);
    if (all.containsKey(LOSS_PROFILE)) {
      all.keySet().removeAll(List.of(DISTANCE, ATTENUATION));
    }
    ALL.forEach(one -> one.byDefault().ifPresent(value -> all.putIfAbsent(one, value)));
    if (all.get(LOSS_PROFILE) instanceof LossProfile profile) {
      double seconds = profile.seconds((Double) all.getOrDefault(MAX_LOSS, MOST_DECIBELS));
      all.put(PULSES, Math.round(seconds * (Double) all.getOrDefault(CLOCK, 0.0)));
    }
    values = Map.copyOf(all);
  }

  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable(parameter.type().cast(values.get(parameter)));
  }

  public <T> T get(Parameter<T> parameter) {
    return find(parameter).orElseThrow(() -> missing(parameter));
  }

  private static BadInputException missing(Parameter<?> parameter) {
    return new BadInputException(parameter + " is missing: it must be " + parameter.allowed());
  }

  public boolean has(Parameter<?> parameter) {
    return find(parameter).isPresent();
  }

  public Source source() {
    return get(SOURCE);
  }

  public boolean uses(Parameter<?> parameter) {
    boolean ofTheChannel =
        has(LOSS_PROFILE)
            ? parameter != DISTANCE && parameter != ATTENUATION
            : parameter != MAX_LOSS;
    return ofTheChannel && isUsed(parameter, source());
  }

  /**
   * Returns Bob's chance of picking the key basis, which is Alice's unless he has his own. It is
   * empty if neither is given.
   */
  public Optional<Double> bobsBasis() {
    return find(P_KEY_BASIS_BOB).or(() -> find(P_KEY_BASIS));
  }

  /** Returns whether the source's intensities may be other than declared. */
  public boolean isInexact() {
    return !Settings.given(this).isExact();
  }

  /** Returns whether the shares of signal and decoy are given, and leave no third intensity. */
  public boolean hasTwoIntensities() {
    return has(P_SIGNAL) && has(P_DECOY) && OutcomeTable.intensitiesOf(this) == 2;
  }

  /** Returns the loss of the fibre, or the mean one of a profile, and the extra loss together. */
  public double decibels() {
    return find(LOSS_PROFILE)
            .map(profile -> profile.meanLoss(mostLoss()))
            .orElse(get(DISTANCE) * get(ATTENUATION))
        + get(EXTRA_LOSS);
  }

  /**
   * Returns the greatest loss of a profile that is kept. If max_loss is not given, that is the
   * greatest loss allowed.
   */
  public double mostLoss() {
    return find(MAX_LOSS).orElse(MOST_DECIBELS);
  }

  /** Returns how long the pulses take. */
  public double seconds() {
    return find(LOSS_PROFILE)
        .map(profile -> profile.seconds(mostLoss()))
        .orElse(get(PULSES) / get(CLOCK));
  }

  /** Returns a copy with so many pulses. A profile's time is given, so its clock changes. */
  public Link sending(long pulses) {
    return has(LOSS_PROFILE) ? with(CLOCK, pulses / seconds()) : with(PULSES, pulses);
  }

  /**
   * Returns a copy with a fibre in place of any profile. It is the default one, if the extra loss
   * leaves room.
   */
  public Link overFibre() {
    Map<Parameter<?>, Object> next = new HashMap<>(values);
    next.keySet().removeAll(List.of(LOSS_PROFILE, MAX_LOSS));
    Link fibre = new Link(next);
    return fibre.with(DISTANCE, Math.min(fibre.get(DISTANCE), fibre.longest()));
  }

  /** Returns the longest distance that is allowed with this attenuation and extra loss. */
  public double longest() {
    double room = MOST_DECIBELS - get(EXTRA_LOSS);
    return room >= DISTANCE.most() * get(ATTENUATION) ? DISTANCE.most() : room / get(ATTENUATION);
  }

  /** Returns the settings that the source uses, and that are given. */
  public List<Parameter<Double>> held() {
    return SEARCHED.stream().filter(one -> uses(one) && has(one)).toList();
  }

  public <T> Link with(Parameter<T> parameter, T value) {
    return with(Map.of(parameter, value));
  }

  /** Makes changes that may be valid only together. */
  public Link with(Map<? extends Parameter<?>, ?> changes) {
    Map<Parameter<?>, Object> next = new HashMap<>(values);
    changes.forEach((parameter, value) -> next.put(parameter, checked(parameter, value)));
    Link link = new Link(next);
    link.check();
    return link;
  }

  /** Returns a copy in which some inputs are back at their defaults, or open. */
  public Link without(Collection<? extends Parameter<?>> parameters) {
    Map<Parameter<?>, Object> next = new HashMap<>(values);
    next.keySet().removeAll(parameters);
    return new Link(next).with(Map.of());
  }

  /**
   * Returns the settings that lie a share of the way to another link's. Both must have them all.
   */
  public Link towards(Link other, double share) {
    Map<Parameter<Double>, Double> blend = new HashMap<>();
    for (Parameter<Double> one : held()) {
      double from = get(one);
      double to = other.get(one);
      boolean log = one == Parameter.DELTA_ALPHA;
      double value = log ? from * Math.pow(to / from, share) : from + share * (to - from);
      blend.put(one, Math.min(one.most(), Math.max(one.least(), value)));
    }
    if (uses(DECOY)) {
      // Rounding can make close intensities equal.
      double decoy = Math.max(dimmestDecoy(get(VACUUM)), blend.getOrDefault(DECOY, 0.0));
      blend.put(DECOY, decoy);
      blend.merge(SIGNAL, Math.nextUp(decoy), Math::max);
    }
    return with(blend);
  }

  /** Returns a copy with only what its source uses, so that equal problems are equal values. */
  public Link used() {
    return without(ALL.stream().filter(one -> !uses(one)).toList());
  }

  public static double dimmestDecoy(double vacuum) {
    return Math.max(DECOY.least(), Math.nextUp(vacuum));
  }

  private static <T> T checked(Parameter<T> parameter, Object value) {
    T typed = parameter.type().cast(value);
    if (!parameter.allows(typed)) {
      throw parameter.refuse(value.toString());
    }
    return typed;
  }

  private void checkProfile(LossProfile profile) {
    if (mostLoss() < profile.leastLoss()) {
      throw Refusals.ofValue(
          MAX_LOSS,
          "must be at least the profile's least loss, which is %s dB, not %s"
              .formatted(Values.print(profile.leastLoss()), Values.print(mostLoss())));
    }
    if (!PULSES.allows(get(PULSES))) {
      String pulses = Values.print(Math.rint(seconds() * get(CLOCK)));
      throw new BadInputException(
          "the clock times the %s s of the profile that are kept is %s pulses, but that must be %s"
              .formatted(Prose.plain(seconds()), pulses, PULSES.allowed()));
    }
  }

  private void check() {
    find(LOSS_PROFILE).ifPresent(this::checkProfile);
    // The slack lets 500 km at 0.2 dB/km through, however its product rounds.
    if (decibels() > MOST_DECIBELS * (1 + 1e-14)) {
      throw new BadInputException(
          (has(LOSS_PROFILE) ? "the profile's mean loss" : "distance times attenuation")
              + ", plus extra_loss, must be at most 100 dB, not "
              + (float) decibels());
    }
    if (source() != Source.DECOY) {
      return;
    }
    List<Parameter<Double>> falling = Stream.of(SIGNAL, DECOY, VACUUM).filter(this::has).toList();
    for (int i = 1; i < falling.size(); i++) {
      Parameter<Double> high = falling.get(i - 1);
      Parameter<Double> low = falling.get(i);
      if (get(high) <= get(low)) {
        throw Refusals.ofValue(
            high, "must be above %s, but they are %s and %s".formatted(low, get(high), get(low)));
      }
    }
    if (!has(DECOY) && find(SIGNAL).orElse(1.0) <= dimmestDecoy(get(VACUUM))) {
      throw new BadInputException("there is no room for a decoy between vacuum and signal");
    }
    if (has(P_SIGNAL) && has(P_DECOY) && get(P_SIGNAL) + get(P_DECOY) > 1 + NO_THIRD) {
      throw new BadInputException(
          "p_signal and p_decoy must add up to at most 1, not "
              + (float) (get(P_SIGNAL) + get(P_DECOY)));
    }
  }

  @Override
  public String toString() {
    return ALL.stream()
        .filter(this::has)
        .map(one -> one + "=" + get(one))
        .collect(Collectors.joining(" "));
  }
}
