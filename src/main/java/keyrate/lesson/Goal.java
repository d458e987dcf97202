package keyrate.lesson;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import keyrate.rate.BadInputException;

/** A result that the student's own settings must reach, such as {@code key_length >= 52000}. */
public record Goal(Measure measure, boolean above, boolean orEqual, double target) {
  private static final Pattern FORM = Pattern.compile("([^<>=≥≤]+)(>=?|<=?|≥|≤)(.+)");

  static Goal read(String text, LessonStep.Setting setting) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          "a goal must be a result, then >= or <=, and a number, as in key_length >= 52000");
    }
    Measure measure = Measure.named(parts.group(1).strip(), setting);
    String sign = parts.group(2);
    return new Goal(
        measure,
        sign.startsWith(">") || sign.equals("≥"),
        !sign.equals(">") && !sign.equals("<"),
        measure.read("the goal", parts.group(3).strip()));
  }

  public boolean isMetBy(double value) {
    return value == target ? orEqual : (value > target) == above;
  }

  /** Returns it in words, such as "key length at least 52,000". */
  @Override
  public String toString() {
    String relation = above ? orEqual ? "at least" : "above" : orEqual ? "at most" : "below";
    return measure.name() + " " + relation + " " + Measure.show(target);
  }
}
