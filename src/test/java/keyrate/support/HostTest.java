package keyrate.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostTest {
  private static final Path HOME = Path.of("home");

  @ParameterizedTest
  @CsvSource({
    "Linux,home/.config/keyrate-explorer",
    "FreeBSD,home/.config/keyrate-explorer",
    "Windows 11,home/AppData/Roaming/Keyrate Explorer",
    "Mac OS X,home/Library/Application Support/Keyrate Explorer"
  })
  void settingsAreWhereEachSystemExpects(String osName, String folder) {
    assertThat(Host.named(osName).settingsFolder(HOME, Map.of("APPDATA", "")))
        .isEqualTo(Path.of(folder));
  }

  @Test
  void onlyAWindowsConsoleGetsItsCodePage() {
    Properties java17 = new Properties();
    java17.setProperty("sun.stderr.encoding", "cp850");
    assertThat(Host.WINDOWS.encodingOf("stderr", java17, false))
        .isEqualTo(Charset.forName("IBM850"));
    assertThat(Host.WINDOWS.encodingOf("stdout", java17, false)).as("redirected").isEqualTo(UTF_8);
    assertThat(Host.LINUX.encodingOf("stderr", java17, true)).isEqualTo(UTF_8);
    Properties later = new Properties();
    later.setProperty("stdout.encoding", "Cp1252");
    assertThat(Host.WINDOWS.encodingOf("stdout", later, false)).as("redirected").isEqualTo(UTF_8);
    assertThat(Host.WINDOWS.encodingOf("stdout", later, true))
        .isEqualTo(Charset.forName("windows-1252"));
  }

  @Test
  void faultsOfOneSystemAreHandledOnlyThere() {
    assertThat(Stream.of(Host.values()).filter(host -> !host.hintOnArgument("??.csv").isEmpty()))
        .containsExactly(Host.WINDOWS);
    assertThat(Stream.of(Host.values()).filter(host -> !host.menuMayUndo(false)))
        .containsExactly(Host.MAC);
    assertThat(Host.MAC.menuMayUndo(true)).isTrue();
  }

  @Test
  void relativeSettingsFolderIsIgnored() {
    assertThat(Host.LINUX.settingsFolder(Path.of("home"), Map.of("XDG_CONFIG_HOME", "config")))
        .isEqualTo(Path.of("home", ".config", "keyrate-explorer"));
  }

  @ParameterizedTest
  @CsvSource({
    "/env,/passwd,/env",
    "/env,?,/env",
    "'',/passwd,/passwd",
    "relative,/passwd,/passwd",
    "'',?,"
  })
  void homeIsThatOfTheEnvironmentWhereThereIsOne(String variable, String javas, String home) {
    for (Host host : List.of(Host.LINUX, Host.MAC)) {
      assertThat(host.home(javas, Map.of("HOME", variable)))
          .isEqualTo(Optional.ofNullable(home).map(Path::of));
    }
    assertThat(Host.WINDOWS.home("profile", Map.of("HOME", variable))).contains(Path.of("profile"));
  }
}
