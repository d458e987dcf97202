package keyrate.cli;

import java.util.Locale;

/** The forms that a result can take on standard output. */
enum Format {
  TEXT,
  CSV,
  JSON;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
