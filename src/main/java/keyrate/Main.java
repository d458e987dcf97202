package keyrate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import keyrate.cli.Cli;
import keyrate.support.Host;
import keyrate.ui.ExplorerApp;

/** The entry point. It does not extend {@code Application}, so a command loads no JavaFX. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Pictures are only encoded with AWT. On macOS its toolkit would fight with JavaFX's.
    System.setProperty("java.awt.headless", "true");
    if (System.getProperty("user.home").equals("?")) {
      // JavaFX and the fonts keep caches there, and would make a folder "?" wherever we start.
      System.setProperty(
          "user.home",
          Host.current().home("?", System.getenv()).orElseGet(Main::temporaryHome).toString());
    }
    System.exit(Cli.run(args, file -> ExplorerApp.open(file)));
  }

  private static Path temporaryHome() {
    try {
      return Files.createTempDirectory("keyrate-explorer");
    } catch (IOException e) {
      return Path.of(System.getProperty("java.io.tmpdir"));
    }
  }
}
