package keyrate;

import keyrate.cli.Cli;
import keyrate.ui.ExplorerApp;

/** The entry point. It does not extend {@code Application}, so a command loads no JavaFX. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Pictures are only encoded with AWT. On macOS its toolkit would fight with JavaFX's.
    System.setProperty("java.awt.headless", "true");
    System.exit(Cli.run(args, file -> ExplorerApp.open(file)));
  }
}
