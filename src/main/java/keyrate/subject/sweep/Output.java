package keyrate.subject.sweep;

import keyrate.rate.Parameter;

/**
 * A number that a sweep can show.
 *
 * @param key its column
 * @param unit what an axis adds to its name in brackets, or empty
 * @param isKey whether it measures key, and so is rounded down, and is 0 where there is none
 */
public record Output(String key, String name, String unit, boolean isKey) {
  /** Returns the output that shows the best value of a setting. */
  public static Output best(Parameter<?> setting) {
    return new Output(
        setting.key(),
        "Best " + Varied.inSentence(Varied.name(setting)),
        Varied.unit(setting),
        false);
  }

  String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  @Override
  public String toString() {
    return key;
  }
}
