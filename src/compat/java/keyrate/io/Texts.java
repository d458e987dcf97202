package keyrate.io;

import keyrate.text.UserText;

/**
 * Text from a user, made fit for a message.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class Texts {
  private Texts() {}

  /** Returns a value as a one-line message shows it: in quotes, and short. */
  public static String quote(String value) {
    return UserText.quote(value);
  }

  /** Returns the text with a space for each run of line breaks and control characters. */
  public static String oneLine(String text) {
    return UserText.oneLine(text);
  }
}
