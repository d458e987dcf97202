package keyrate.link;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DARK_COUNT;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.LOSS;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MISALIGNMENT;
import static keyrate.link.LinkParameters.TRANSMITTANCE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.support.Dimension;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Prose;
import keyrate.text.ReadNumber;
import keyrate.text.UserText;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/**
 * Turns what laboratories measure into a link's parameters: a loss, a rate of dark counts and an
 * angle.
 */
public final class LabUnits {
  /** Losses that differ by less than this many dB are one loss, rounded in two ways. */
  private static final double SAME_LOSS = 0.05;

  /** A rate of dark counts. It becomes a chance for each pulse once the clock is known. */
  record Hertz(double value, String typed) {}

  private LabUnits() {}

  static Names.Field field(Parameter<?> parameter) {
    Names.Field field = Names.Field.of(parameter);
    return parameter == DARK_COUNT
        ? field.alsoIn(Dimension.FREQUENCY)
        : parameter == MISALIGNMENT ? field.alsoIn(Dimension.RADIANS, Dimension.DEGREES) : field;
  }

  /** Reads a value, in the parameter's own unit or in a laboratory's. */
  static Object parse(Parameter<?> parameter, Object value, DecimalMark mark) {
    if (value instanceof Hertz || value instanceof LossProfile) {
      return value;
    }
    if (parameter == LOSS_PROFILE) {
      return LossProfile.of(value);
    }
    for (Dimension unit : field(parameter).convertible()) {
      ReadNumber read = ReadNumber.in(unit, value).orElse(null);
      if (read != null && unit == Dimension.FREQUENCY) {
        double rate =
            Values.number(parameter.key(), read, hz -> hz >= 0, "a rate from 0 Hz", mark, false);
        return new Hertz(rate, read.text());
      } else if (read != null) {
        double radians = unit == Dimension.DEGREES ? Math.PI / 180 : 1;
        DoublePredicate range = typed -> Math.abs(typed * radians) < Math.PI / 4;
        String allowed = "an angle below 45 degrees (0.785 rad)";
        double angle = Values.number(parameter.key(), read, range, allowed, mark, false);
        return Math.pow(Math.sin(angle * radians), 2);
      }
    }
    try {
      return Values.parse(parameter, value, mark);
    } catch (BadInputException e) {
      if (parameter == DARK_COUNT
          && ReadNumber.typed(value).only().orElse(BigDecimal.ZERO).doubleValue() > 1) {
        String hint = ". If it is a rate, give it in Hz, as in " + UserText.trim(value.toString());
        throw new BadInputException(e.getMessage() + hint + "Hz", e);
      }
      throw e;
    }
  }

  /** Returns changes to a link in its own parameters. */
  static Map<Parameter<?>, Object> convert(Link base, Map<Parameter<?>, Object> typed) {
    Map<Parameter<?>, Object> changes = new HashMap<>(typed);
    ToDoubleFunction<Parameter<Double>> value =
        one -> (Double) changes.getOrDefault(one, base.get(one));
    if (changes.get(DARK_COUNT) instanceof Hertz rate) {
      double clock = value.applyAsDouble(CLOCK);
      double chance = rate.value() / clock;
      if (!DARK_COUNT.allows(chance)) {
        throw DARK_COUNT.refuse(
            "%s, which is %s at a clock of %s Hz"
                .formatted(
                    Prose.number(chance), UserText.quote(rate.typed()), Values.print(clock)));
      }
      changes.put(DARK_COUNT, chance);
    }
    loss((Double) changes.remove(LOSS), (Double) changes.remove(TRANSMITTANCE))
        .ifPresent(loss -> setFibre(loss, value.applyAsDouble(ATTENUATION), changes));
    return changes;
  }

  /** Returns the loss in dB that is given in either way, or in both. */
  public static OptionalDouble loss(@Nullable Double loss, @Nullable Double transmittance) {
    if (transmittance == null) {
      return loss == null ? OptionalDouble.empty() : OptionalDouble.of(loss);
    }
    double other = Math.abs(10 * Math.log10(transmittance));
    if (loss != null && Math.abs(loss - other) > SAME_LOSS) {
      throw disagree(loss, "transmittance " + Values.print(transmittance), other);
    }
    return OptionalDouble.of(loss == null ? other : loss);
  }

  private static void setFibre(double loss, double attenuation, Map<Parameter<?>, Object> changes) {
    double distance = (Double) changes.getOrDefault(DISTANCE, 0.0);
    double stated = distance * attenuation;
    if (distance == 0 && loss > 0 && attenuation == 0) {
      throw new BadInputException(
          "a fibre with an attenuation of 0 has no loss: give the loss as extra_loss, or give"
              + " another attenuation");
    } else if (distance == 0) {
      changes.put(DISTANCE, loss == 0 ? 0 : tidy(loss / attenuation));
    } else if (changes.containsKey(ATTENUATION) && Math.abs(stated - loss) > SAME_LOSS) {
      throw disagree(loss, "distance times attenuation", stated);
    } else if (Math.abs(stated - loss) > 1e-13 * loss) {
      changes.put(ATTENUATION, tidy(loss / distance));
    }
  }

  /** Rounds to 15 digits, so that a product such as 0.35·50 comes out as exactly 17.5. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(15)).doubleValue()
        : value;
  }

  private static BadInputException disagree(double loss, String what, double other) {
    return new BadInputException(
        "a loss of %s dB disagrees with %s, which is %s dB: give only one of them"
            .formatted((float) loss, what, (float) other));
  }
}
