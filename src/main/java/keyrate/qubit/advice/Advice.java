package keyrate.qubit.advice;

import java.util.Optional;
import keyrate.rate.Parameters;

/**
 * Why some settings give no key.
 *
 * @param cause the cause alone, as a sentence
 * @param cure what would help, as a sentence
 * @param remedy settings that were found to give key, unless the noise is too high for any
 */
public record Advice(String cause, String cure, Optional<Parameters> remedy) {
  public String text() {
    return cause + " " + cure;
  }
}
