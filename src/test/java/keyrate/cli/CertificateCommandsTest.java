package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import keyrate.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--method tight",
        "--placement uniform",
        "--placement adaptive",
        "--points 0.02,3%,0.08",
        "--ec-bits 20000"
      })
  void certificateIsAcceptedWithItsRules(String options) {
    Path file = folder.resolve("proof.json");
    Map<String, String> row =
        Run.of("rate --n 1e5 --format csv " + options + " --certificate", file).clean().row();
    assertThat(Run.of("verify", file).clean().out())
        .contains(
            "Accepted",
            row.get("rate"),
            "more than " + row.get("max_test_errors"),
            "error correction");
    assertThat(Run.of("verify --format csv", file).row().get("min_generation_rounds"))
        .isEqualTo(row.get("min_generation_rounds"));
  }

  @Test
  void anythingNotAcceptedIsStatusOne() throws IOException {
    Path file = folder.resolve("proof.json");
    Run.of("verify", file).refused(1, "no such file");
    Run.of("rate --n 1e5 --certificate", file).clean();
    String good = Files.readString(file);
    Run.of("verify", Files.writeString(file, good.replace("\"rate\": 0.527", "\"rate\": 0.528")))
        .refused(1, "rejected", "proves only");
    Run.of("verify", Files.writeString(file, good.replace("\"format\": 1", "\"format\": 2")))
        .refused(1, "format 2", "newer");
    Run.of("verify", Files.writeString(file, good.replace("\"n\":", "\"n\": 1e9, \"n\":")))
        .refused(1, "given twice");
    Run.of("verify", Files.writeString(file, good.substring(0, 90))).refused(1, "not valid JSON");
  }

  @Test
  void uncertifiedResultsGetNoCertificate() {
    Path file = folder.resolve("proof.json");
    Run.of("rate --n 1e5 --protocol six-state --bound ansatz --certificate", file)
        .refused(2, "ansatz", "convex");
    Run.of("rate --n 1e5 --solver lp --certificate", file).refused(2, "cross-check");
    assertThat(file).doesNotExist();
  }

  @Test
  void linearProgrammeIsAQuietUncertifiedCrossCheck() throws Exception {
    Map<String, String> row =
        Run.process(folder, List.of(), "rate", "--n", "1e8", "--solver", "lp", "--format", "csv")
            .clean()
            .row();
    assertThat(row).containsEntry("certified", "false");
    assertThat(Tables.number(row, "rate"))
        .isCloseTo(Tables.number(row, "direct_rate"), within(1e-6))
        .isNotEqualTo(Tables.number(row, "direct_rate"));
    Run.of("rate --n 1e6 --solver lp --method tight").refused(2, "only method tangent");
    Run.of(
            "rate --n 1e6 --points 1e-300 --bound original --gamma 0.1 --delta-alpha 0.9 --solver"
                + " lp")
        .refused(1, "did not converge");
  }

  @ParameterizedTest
  @CsvSource({"0.04,1", "0.03;0.04;0.05,3"})
  void certificateCountsItsOwnPoints(String points, int count) {
    String proof = Run.piped("", "rate --n 1e5 --certificate - --points " + points).out();
    assertThat(proof).contains("\"tangents\": " + count + ",");
    String key = Run.piped(proof, "verify - --format csv").clean().row().get("key_length");
    assertThat(Run.piped(proof, "rate --format csv --scenario -").clean().row())
        .containsEntry("key_length", key);
  }
}
