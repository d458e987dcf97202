package keyrate.scenario.overlay;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.EXTRA_LOSS;
import static keyrate.link.LinkParameters.LOSS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import keyrate.figure.Point;
import keyrate.io.table.Column;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.qubit.QubitSchema;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.support.Dimension;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.ReadNumber;
import keyrate.text.Schema;
import keyrate.text.TypedNumber;
import keyrate.text.Values;

/**
 * Reads the points of an overlay. One for a link may be in dB and in bit/s, which the link's
 * attenuation and clock convert.
 */
public record OverlayUnits(String axis, Link link) {
  private static final Names.Field LINK_RATE =
      new Names.Field(
          Names.RATE.key(),
          Dimension.RATE,
          Names.RATE.twins(),
          List.of("secret key rate", "secure key rate", "SKR (bps)"),
          List.of(Dimension.BIT_RATE));

  /** Returns the names of the columns of an overlay along any of some axes. */
  static Names names(List<String> axes) {
    List<Names.Field> fields = new ArrayList<>();
    for (String axis : axes) {
      Schema<?> schema =
          axis.equals(Parameter.N.key()) ? QubitSchema.INSTANCE : LinkSchema.INSTANCE;
      Names.Field field = schema.names().field(axis);
      fields.add(isLength(axis) ? field.alsoIn(Dimension.LOSS) : field);
    }
    boolean ofLink = !axes.equals(List.of(Parameter.N.key()));
    fields.addAll(List.of(ofLink ? LINK_RATE : Names.RATE, Names.SERIES));
    if (axes.contains(DISTANCE.key())) {
      List<String> losses = new ArrayList<>(List.of(LOSS.key(), "total loss"));
      losses.addAll(LOSS.otherNames());
      fields.add(inPlaceOf(DISTANCE.key(), Dimension.LOSS, losses));
    }
    if (ofLink) {
      fields.add(inPlaceOf(Names.RATE.key(), Dimension.BIT_RATE, List.of("bits per second")));
    }
    return new Names(fields);
  }

  private static Names.Field inPlaceOf(String key, Dimension dimension, List<String> names) {
    return new Names.Field(key, dimension, List.of(), names, List.of(dimension));
  }

  private static boolean isLength(String axis) {
    return axis.equals(DISTANCE.key());
  }

  private boolean isOfLink() {
    return !axis.equals(Parameter.N.key());
  }

  /** Returns a notice on how a column is converted, if it is. */
  Optional<String> notice(Column column, String file) {
    if (!column.field().needsConverting()) {
      return Optional.empty();
    }
    Dimension dimension = column.field().dimension();
    String start = file + ": column " + column.heading().quoted() + " is in " + dimension.unit();
    if (dimension != Dimension.LOSS) {
      String clock = Values.print(link.get(CLOCK));
      return Optional.of(start + ", so it is divided by the clock of " + clock + " Hz.");
    }
    if (link.get(ATTENUATION) == 0) {
      throw new BadInputException(start + ", which gives no distance while the attenuation is 0");
    }
    String fibre = "a fibre of " + Values.print(link.get(ATTENUATION)) + " dB/km.";
    String extra =
        link.get(EXTRA_LOSS) > 0 ? " Our curves have the extra loss on top of that." : "";
    return Optional.of(start + ", so it is drawn as " + fibre + extra);
  }

  /** Returns whether a column can hold a number. */
  boolean allows(Column column, BigDecimal number) {
    return column.key().equals(Names.RATE.key())
        ? column.field().needsConverting() || number.doubleValue() <= mostRate()
        : isLength(axis)
            ? Values.allows(column.field().needsConverting() ? LOSS : DISTANCE, number)
            : number.stripTrailingZeros().scale() <= 0 && number.doubleValue() >= 10;
  }

  /**
   * A link's overlay may exceed 1 bit per pulse, as the repeaterless limit does on a short link.
   */
  private double mostRate() {
    return isOfLink() ? 60 : 1;
  }

  public Point point(Object x, Object rate, DecimalMark mark) {
    return new Point(isLength(axis) ? distance(x, mark) : count(x, mark), rate(rate, mark));
  }

  private double distance(Object x, DecimalMark mark) {
    Optional<Object> length =
        ReadNumber.in(Dimension.LOSS, x)
            .map(loss -> Values.parse(LOSS, loss, mark) / link.get(ATTENUATION));
    return Values.parse(DISTANCE, length.orElse(x), mark);
  }

  private double rate(Object rate, DecimalMark mark) {
    Optional<ReadNumber> perSecond =
        ReadNumber.in(Dimension.BIT_RATE, rate).filter(any -> isOfLink());
    double pulses = perSecond.isPresent() ? link.get(CLOCK) : 1;
    String allowed =
        perSecond.isPresent()
            ? "a number of bits per second that a clock of " + Values.print(pulses) + " Hz allows"
            : "a number of bits per " + (isOfLink() ? "pulse" : "round, at most 1");
    Object given = perSecond.isPresent() ? perSecond.get() : rate;
    DoublePredicate range = value -> value / pulses <= mostRate();
    return Values.number("rate", given, range, allowed, mark, false) / pulses;
  }

  private double count(Object n, DecimalMark mark) {
    TypedNumber typed = ReadNumber.typed(n);
    // As in a batch, 12.500 means 12500, because 12.5 is not a whole number.
    boolean grouped =
        typed.only().isEmpty()
            && Stream.of(typed.point(), typed.comma())
                .anyMatch(reading -> reading != null && reading.stripTrailingZeros().scale() > 0);
    DecimalMark other = n.toString().contains(",") ? DecimalMark.POINT : DecimalMark.COMMA;
    Object rounds = grouped ? typed.settled(other).only().orElseThrow() : n;
    return Values.number(axis, rounds, value -> value >= 10, "a number from 10", mark, true);
  }
}
