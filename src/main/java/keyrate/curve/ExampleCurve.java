package keyrate.curve;

import keyrate.support.Resources;

/** The curves that the editor offers. */
public enum ExampleCurve {
  BB84("bb84", "BB84"),
  SIX_STATE("six-state", "Six-state"),
  QUDIT("qudit", "BB84 with d levels"),
  CHSH("chsh", "Device-independent CHSH (our reading of the literature)"),
  DENT("not-convex", "A curve with a dent");

  private final String file;
  private final String title;

  ExampleCurve(String file, String title) {
    this.file = file;
    this.title = title;
  }

  public String title() {
    return title;
  }

  public String text() {
    return Resources.text(ExampleCurve.class, file + ".curve");
  }
}
