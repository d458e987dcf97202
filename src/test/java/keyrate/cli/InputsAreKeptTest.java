package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command replaces a file that it reads, and a replaced file stays what it was. */
class InputsAreKeptTest {
  private static final String SCENARIO =
      "{\"format\": 1, \"n\": 1e6, \"honest_qber\": 0.02, \"link\": {\"distance\": 10}}";
  private static final String TABLE = "n,rate\n1000,0.1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "rate, --scenario, --certificate, a.json",
    "plan, --scenario, --certificate, a.json",
    "link, --scenario, --certificate, a.json",
    "figure gap, --scenario, --out, a.svg",
    "figure keyrate, --overlay, --out, a.csv",
    "simulate --n 100, --scenario, --transcript, a.json"
  })
  void inputIsNeverTheOutput(String command, String input, String output, String name)
      throws IOException {
    String content = name.endsWith(".csv") ? TABLE : SCENARIO;
    Path file = Files.writeString(folder.resolve(name), content);
    Path roundabout = Files.createDirectory(folder.resolve("sub")).resolve("..").resolve(name);
    for (Path spelling :
        List.of(file, roundabout, Files.createLink(folder.resolve("hard-" + name), file))) {
      Run.of(command, input, file, output, spelling).refused(2, "is an input of this command");
      assertThat(spelling).hasContent(content);
    }
    assertThat(Run.of(command, input, file, output, folder.resolve("other-" + name)).status())
        .isZero();
  }

  @Test
  void inputThatIsIgnoredIsKeptToo() throws IOException {
    Path profile = Files.writeString(folder.resolve("p.csv"), "time,loss");
    assertThat(Run.of("figure keyrate --loss-profile", profile, "--out", profile).err())
        .contains("is an input of this command");
    assertThat(profile).hasContent("time,loss");
    Path used = Files.writeString(folder.resolve("used.json"), SCENARIO);
    Path second = Files.writeString(folder.resolve("second.json"), SCENARIO);
    Run run = Run.of("--debug", second, "rate", "--scenario", used, "--certificate", second);
    assertThat(run.err()).contains("is an input of this command");
    assertThat(second).hasContent(SCENARIO);
    Path picture = Files.writeString(folder.resolve("fig1.csv"), "mine");
    assertThat(Run.of("reproduce --scenario", picture, "--out", folder).status()).isEqualTo(2);
    assertThat(picture).hasContent("mine");
  }

  @Test
  void guardEndsWithItsCommand() throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), SCENARIO);
    Run.of("rate --scenario", file).clean();
    Run.of("rate --n 1e4 --certificate", file).clean();
    assertThat(file).content().contains("witness");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void guardSeesThroughSymbolicLinksEitherWay() throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), SCENARIO);
    Path link = Files.createSymbolicLink(folder.resolve("b.json"), file.getFileName());
    Run.of("rate --scenario", file, "--certificate", link).refused(2, "is an input");
    Run.of("rate --scenario", link, "--certificate", file).refused(2, "is an input");
    assertThat(file).hasContent(SCENARIO);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void danglingLinkStaysALinkAndACircleIsNamed() throws IOException {
    Path inner = Files.createSymbolicLink(folder.resolve("inner"), Path.of("proof.json"));
    Path outer = Files.createSymbolicLink(folder.resolve("outer"), inner);
    Run.of("rate --n 1e4 --certificate", outer).clean();
    assertThat(outer).isSymbolicLink();
    assertThat(inner).isSymbolicLink();
    assertThat(folder.resolve("proof.json")).content().contains("witness");

    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    Run.of("rate --n 1e4 --certificate", circle).refused(1, "lead in a circle");
    assertThat(circle).isSymbolicLink();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacedFileKeepsItsOwnerGroupAndPermissions() throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
    Path file = Files.writeString(folder.resolve("proof.json"), "old");
    Map<String, Integer> access = Map.of("unix:uid", 4321, "unix:gid", 8765, "unix:mode", 0x81a0);
    for (Map.Entry<String, Integer> one : access.entrySet()) {
      Files.setAttribute(file, one.getKey(), one.getValue());
    }
    Run.of("rate --n 1e4 --certificate", file).clean();
    assertThat(file).content().contains("witness");
    for (Map.Entry<String, Integer> one : access.entrySet()) {
      assertThat(Files.getAttribute(file, one.getKey())).isEqualTo(one.getValue());
    }
  }
}
