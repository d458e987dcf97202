package keyrate.subject;

import java.util.Map;
import java.util.function.UnaryOperator;
import keyrate.support.UnknownKeys;
import keyrate.text.UserText;

/**
 * Earlier values, to draw beside the current ones. They are computed afresh, so a file cannot make
 * a plot show a rate that was never proved.
 *
 * @param style its colour and marker, from 0. It keeps them when another pin is removed
 * @param name the user's name for it, or empty for one that says how it differs
 * @param unknownKeys the entries of its file that this version does not know, kept for saving
 */
public record Pin<V>(V values, int style, String name, Map<String, Object> unknownKeys) {
  public Pin {
    name = UserText.name(name);
    unknownKeys = UnknownKeys.copyOf(unknownKeys);
  }

  public Pin<V> changed(UnaryOperator<V> change) {
    return new Pin<>(change.apply(values), style, name, unknownKeys);
  }
}
