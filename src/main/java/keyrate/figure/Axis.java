package keyrate.figure;

import java.util.List;
import keyrate.figure.meaning.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * An axis and the range on which it opens.
 *
 * @param quantity what it measures. It is for the product's own use
 * @param categories names for the values 0, 1, 2…, or none for a numeric axis
 */
public record Axis(
    Quantity quantity, String label, boolean log, double min, double max, List<String> categories) {
  /** Makes an axis by its column in exported CSV. The column {@code rate} holds a rate. */
  public Axis(
      String key, String label, boolean log, double min, double max, List<String> categories) {
    this(
        key.equals(Quantity.RATE.key()) ? Quantity.RATE : Quantity.of(key),
        label,
        log,
        min,
        max,
        categories);
  }

  /** Returns its column in exported CSV. */
  public String key() {
    return quantity.key();
  }

  public Axis over(double newMin, double newMax) {
    return new Axis(quantity, label, log, newMin, newMax, categories);
  }

  /** Returns how far along the range a value lies, from 0 to 1 inside it. */
  public double fraction(double value) {
    return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  public double valueAt(double fraction) {
    return log ? min * Math.pow(max / min, fraction) : min + fraction * (max - min);
  }

  /** Returns a value as a read-out shows it. A rate is rounded down. */
  public String show(double value) {
    if (!categories.isEmpty()) {
      return categories.get((int) Math.max(0, Math.min(categories.size() - 1, Math.rint(value))));
    }
    return quantity.isRate() ? Numerals.down(value, 6) : Numerals.rounded(value, 4);
  }

  /** A copy that a program makes from these is equal, since a key stands for one quantity. */
  private List<Object> parts() {
    return List.of(key(), label, log, min, max, categories);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis && parts().equals(axis.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Axis[key=%s, label=%s, log=%s, min=%s, max=%s, categories=%s]"
        .formatted(key(), label, log, min, max, categories);
  }
}
