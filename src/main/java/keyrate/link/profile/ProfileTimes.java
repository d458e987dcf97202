package keyrate.link.profile;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import keyrate.link.LossProfile;
import keyrate.rate.BadInputException;
import keyrate.support.Dimension;
import keyrate.text.DecimalMark;
import keyrate.text.ReadNumber;
import keyrate.text.TypedNumber;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of a loss profile in order. Dates and clock times become seconds since the first
 * of them.
 */
final class ProfileTimes {
  static final String EXAMPLE = "2026-01-31 12:00:05";
  static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  static final Pattern CLOCK =
      Pattern.compile("(\\d?\\d:\\d\\d:\\d\\d)(\\.\\d{1,9})?(?: ?UTC|(Z|[+-]\\d\\d:\\d\\d))?");
  private static final Pattern STAMP = Pattern.compile("(?:(" + DATE + ")[T ])?" + CLOCK);
  private static final double DAY = 86_400;

  /** As seconds, this is over 3,000 years. */
  private static final double TOO_LATE = 1e11;

  private @Nullable OffsetDateTime first;
  private double previous;
  private String day = "";

  /**
   * Reads a time. The date is the cell of a column of dates, where an empty one repeats the last.
   */
  double seconds(String date, Object time, DecimalMark mark) {
    day = date.isEmpty() ? day : date + " ";
    Object cell = day.isEmpty() ? time : day + time;
    Matcher stamp = STAMP.matcher(cell.toString());
    if (!stamp.matches()) {
      return number(cell, mark);
    }
    try {
      OffsetDateTime moment =
          OffsetDateTime.parse(
              Objects.requireNonNullElse(stamp.group(1), "2000-01-01")
                  + (stamp.group(2).length() == 8 ? "T" : "T0")
                  + stamp.group(2)
                  + Objects.requireNonNullElse(stamp.group(3), "")
                  + Objects.requireNonNullElse(stamp.group(4), "Z"));
      first = Objects.requireNonNullElse(first, moment);
      Duration since = Duration.between(first, moment);
      double seconds = since.toSeconds() + since.toNanosPart() / 1e9;
      // A time with no date is the one nearest to the row before, since a pass can span midnight.
      previous =
          stamp.group(1) == null || (date.isEmpty() && !day.isEmpty())
              ? seconds + DAY * Math.rint((previous - seconds) / DAY)
              : seconds;
      return previous;
    } catch (DateTimeException e) {
      throw new BadInputException("there is no such time as " + Values.show(cell), e);
    }
  }

  private static double number(Object cell, DecimalMark mark) {
    ReadNumber read =
        ProfileColumns.TIME
            .forms()
            .flatMap(form -> ReadNumber.in(form.dimension(), cell).stream())
            .findFirst()
            .orElse(null);
    if (read == null && !(cell instanceof ReadNumber) && !TypedNumber.isNumber(cell.toString())) {
      throw new BadInputException(
          "time must be a number of seconds, or be written as in 12:00:05 or %s, not %s"
              .formatted(EXAMPLE, Values.show(cell)));
    }
    Dimension unit = read == null ? null : read.unit();
    double seconds =
        LossProfile.time(read == null ? cell : read, mark)
            * (unit == Dimension.HOURS ? 3600 : unit == Dimension.MINUTES ? 60 : 1);
    if (Math.abs(seconds) > TOO_LATE) {
      throw new BadInputException(
          "its time is too large to be in seconds: put the unit in the title, as in \"time (ms)\"");
    }
    return seconds;
  }
}
