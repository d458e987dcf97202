package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file about a link says nothing of a qubit protocol, nor the other way round. */
class FileOfOtherSubjectTest {
  @TempDir Path folder;

  private Path scenario(String keys) throws IOException {
    return Files.writeString(folder.resolve("s.keyrate"), "{\"format\": 1, " + keys + "}");
  }

  @ParameterizedTest
  @CsvSource({
    "link, rate",
    "link, rate --n 1e6",
    "link, optimize",
    "link, plan --honest-qber 2%",
    "link, figure gap --out -",
    "rate --n 1e6, link",
    "rate --n 1e6, figure photons --out -"
  })
  void certificateOfTheOtherSubjectIsRefused(String writer, String reader) {
    Path proof = folder.resolve("proof.json");
    Run.of(writer + " --certificate", proof).clean();
    Run.of(reader + " --scenario", proof)
        .refused(
            2,
            "proof.json is the certificate of",
            "use it with the " + writer.substring(0, 4) + " command");
  }

  @Test
  void pictureOfALinkHasNoMadeUpRounds() {
    Path picture = folder.resolve("photons.svg");
    Run.of("figure photons --distance 20 --out", picture).clean();
    Run rate = Run.of("rate --scenario", picture);
    assertThat(rate.status()).isEqualTo(2);
    assertThat(rate.err()).contains("describes only a link", "n is missing");
    assertThat(Run.of("link --format csv --scenario", picture).clean().row())
        .containsEntry("distance", "20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"link", "figure photons --out -"})
  void topLevelEpsilonIsNotPassedOverInSilence(String command) throws IOException {
    assertThat(Run.piped("", command + " --scenario", scenario("\"epsilon\": 1e-30")).err())
        .contains("describes no link", "epsilon");
    assertThat(
            Run.piped(
                    "",
                    command + " --scenario",
                    scenario("\"epsilon\": 1e-30, \"link\": {\"distance\": 5}"))
                .err())
        .contains("the link does not take epsilon");
    Run own =
        Run.piped(
            "",
            command + " --format csv --scenario",
            scenario(
                "\"epsilon\": 1e-30, \"gamma\": 0.1, \"delta_alpha\": 0.1, \"link\": {\"epsilon\":"
                    + " 1e-20}"));
    assertThat(own.clean().rows().get(0)).containsEntry("epsilon", "1e-20");
  }

  @Test
  void pictureOfALinkSaysThatItShowsNoQubitRate() throws IOException {
    Path picture = scenario("\"n\": 1e5, \"link\": {}, \"figure\": \"distance\"");
    assertThat(Run.of("rate --scenario", picture).err()).contains("picture of a link");
  }
}
