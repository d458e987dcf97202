package keyrate.refusal;

import java.util.Optional;
import java.util.function.Function;

/**
 * One thing that is wrong with some input, or that the user should know of it.
 *
 * @param text part of a sentence, with no full stop. It names no option and no control
 */
public record Cause(String text, Optional<Remedy> remedy) {
  public Cause(String text) {
    this(text, Optional.empty());
  }

  public Cause(String text, Remedy remedy) {
    this(text, Optional.of(remedy));
  }

  /** Returns the text, followed by the remedy as {@code words} puts it, unless that is empty. */
  public String worded(String joint, Function<Remedy, String> words) {
    return text + remedy.map(words).filter(said -> !said.isEmpty()).map(joint::concat).orElse("");
  }
}
