package keyrate.entropy;

/** Set-up for ojAlgo. */
public final class OjAlgo {
  private OjAlgo() {}

  /** Call before any use: on unfamiliar hardware ojAlgo prints a notice to standard output. */
  public static void hush() {
    System.setProperty("shut.up.ojAlgo", "true");
  }
}
