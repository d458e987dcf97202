package keyrate.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsFolderTest {
  @Test
  void oldFolderIsCopiedOnceAndStays(@TempDir Path root) throws IOException {
    Path old = Files.createDirectories(root.resolve("old/unsaved")).getParent();
    Files.writeString(old.resolve("preferences.json"), "first");
    Files.writeString(old.resolve("unsaved/a.keyrate"), "work");
    Path folder = root.resolve("home/.config/new");

    SettingsFolder.adopt(old, folder);
    Files.writeString(old.resolve("last.keyrate"), "later");
    SettingsFolder.adopt(old, folder);

    assertThat(folder.resolve("preferences.json")).hasContent("first");
    assertThat(folder.resolve("unsaved/a.keyrate")).hasContent("work");
    assertThat(folder.resolve("last.keyrate")).doesNotExist();
    assertThat(old.resolve("unsaved/a.keyrate")).hasContent("work");
  }
}
