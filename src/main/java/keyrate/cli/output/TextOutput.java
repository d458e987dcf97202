package keyrate.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import keyrate.qubit.FixedCost;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.QubitSchema;
import keyrate.rate.RateResult;
import keyrate.text.Prose;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** Results as text for people. It is ASCII, so that every terminal shows it. */
public final class TextOutput {
  private TextOutput() {}

  /** Returns a rate rounded down to ten significant digits. */
  public static String rate(double rate) {
    MathContext digits = new MathContext(10, RoundingMode.FLOOR);
    return new BigDecimal(rate).round(digits).toString().replace('E', 'e');
  }

  public static String rounded(double value, int digits) {
    return rounded(value, digits, RoundingMode.HALF_UP);
  }

  public static String rounded(double value, int digits, RoundingMode mode) {
    return Values.print(
        BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue());
  }

  public static String row(String name, Object value) {
    return pad(name, 25) + value + "\n";
  }

  public static String columns(List<?> cells) {
    StringBuilder line = new StringBuilder();
    cells.forEach(cell -> line.append(pad(cell.toString(), 18)));
    return line.toString().stripTrailing() + "\n";
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }

  public static String verdict(RateResult result) {
    return result.certified()
        ? "yes, resting on " + QubitClaim.describe(result.parameters())
        : "no, not certified: " + QubitClaim.caveat(result.parameters()).orElseThrow();
  }

  public static String outcome(double rate, long keyLength, String certified) {
    return row("rate", rate(rate) + " bits per round")
        + keyLength(keyLength)
        + row("certified", certified);
  }

  public static String keyLength(long bits) {
    return row("key length", bits == 0 ? "0 bits: no key" : bits + (bits == 1 ? " bit" : " bits"));
  }

  /** Returns a sentence, if there is one, as a paragraph of its own. */
  public static String paragraph(Optional<String> sentence) {
    return sentence.map(text -> "\n" + Prose.ascii(text) + "\n").orElse("");
  }

  public static String parameters(RateResult result) {
    return paragraph(FixedCost.describe(result.parameters()))
        + "\nParameters\n"
        + parameters(QubitSchema.INSTANCE.fields(result.parameters()));
  }

  public static String parameters(Map<String, ? extends @Nullable Object> fields) {
    StringBuilder text = new StringBuilder();
    fields.forEach(
        (key, value) -> text.append(value == null ? "" : row("  " + key, Values.print(value))));
    return text.toString();
  }

  public static String rules(RateResult result) {
    return rules(result.maxTestErrors(), result.share().generationRounds(), result.hashBits());
  }

  public static String rules(long testErrors, long generationRounds, int hashBits) {
    return "\nThe run must abort if\n  more than "
        + testErrors
        + " test rounds show an error\n"
        + (generationRounds == 0
            ? ""
            : "  fewer than " + generationRounds + " rounds are generation rounds\n")
        + "  the "
        + hashBits
        + "-bit verification hashes differ\n";
  }
}
