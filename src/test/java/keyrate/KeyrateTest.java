package keyrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import keyrate.figure.Figure;
import keyrate.io.Json;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.scenario.ScenarioFile;
import keyrate.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KeyrateTest {
  @Test
  @Timeout(120)
  void exampleInTheManualCompilesRunsAndExitsByItself(@TempDir Path folder) throws Exception {
    Matcher code =
        Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("docs/java.md")));
    assertThat(code.find()).isTrue();
    Files.writeString(folder.resolve("Example.java"), code.group(1));
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "Example.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("out").toFile());
    java.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
    int status = java.start().waitFor();
    assertThat(Files.readString(folder.resolve("out")))
        .matches("592357 key bits\\R\\d{4} rounds\\R3677804 key bits over the link\\R");
    assertThat(status).isZero();
    assertThat(Verifier.check(Json.read(folder.resolve("proof.json"))).keyLength())
        .isEqualTo(592_357);
    assertThat(ImageIO.read(folder.resolve("keyrate.png").toFile()).getWidth()).isEqualTo(1800);
  }

  @Test
  void settingsAreReadAsOptionsAre() {
    assertThat(Keyrate.parameters(" n = 1 000 000  points=0.02,0.04 γ=5% "))
        .isEqualTo(
            Parameters.DEFAULTS
                .with(Parameter.N, 1_000_000L)
                .with(Parameter.GAMMA, 0.05)
                .with(Parameter.POINTS, new Points(List.of(0.02, 0.04))));
    assertThatThrownBy(() -> Keyrate.parameters("n=1e6 qbre=0.1")).hasMessageContaining("qbre");
    assertThatThrownBy(() -> Keyrate.parameters("n=1e6 rounds=10")).hasMessageContaining("twice");
  }

  @Test
  void manualListsEveryParameter() throws IOException {
    assertThat(Files.readString(Path.of("docs/command-line.md")))
        .contains(Parameter.all().stream().map(one -> "`" + one + "`").toList());
  }

  @Test
  void figureOfALinkTakesWhatALinkHasAndNamesTheRest() {
    Figure figure =
        Keyrate.figure(
            "photons", Keyrate.parameters("epsilon=1e-30 ec_efficiency=1.2 n=1e6 qber=3%"));
    Link shown = (Link) figure.series().get(0).points().get(0).values();
    assertThat(shown.get(Parameter.EPSILON)).isEqualTo(1e-30);
    assertThat(shown.get(Parameter.EC_EFFICIENCY)).isEqualTo(1.2);
    assertThat(figure.context()).contains("A link has no use for n and qber.");
  }

  @Test
  void linkGivesItsRateItsCertificateAndItsFigures(@TempDir Path folder) {
    LossyLink link = Keyrate.link("distance=25 km p_signal=70% p_decoy=0.2");
    assertThat(link.keyLength()).isEqualTo(9_529_351);
    assertThat(link.columns())
        .containsEntry("rate", link.rate())
        .containsEntry("source", "decoy")
        .doesNotContainKey("advice");
    link.saveCertificate(folder.resolve("proof.json"));
    assertThat(Verifier.check(Json.read(folder.resolve("proof.json"))).keyLength())
        .isEqualTo(9_529_351);
    assertThat(link.figure("distance").find("today").orElseThrow().points().get(0).y())
        .isEqualTo(link.rate());
    link.saveFigure("photons", folder.resolve("photons.svg"));
    assertThat(
            ScenarioFile.read(folder.resolve("photons.svg"), notice -> {})
                .values(LinkSchema.INSTANCE)
                .get(LinkParameters.DISTANCE))
        .isEqualTo(25);
    assertThatThrownBy(() -> link.figure("keyrate"))
        .hasMessageContaining("distance, pulses, photons");
    assertThatThrownBy(() -> Keyrate.link("qber=2%")).hasMessageContaining("qber");
  }
}
