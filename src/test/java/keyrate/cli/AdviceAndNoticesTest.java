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
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say around a number. */
class AdviceAndNoticesTest {
  @TempDir Path folder;

  private Path planned() {
    Path file = folder.resolve("p.json");
    Run.of("plan --honest-qber 2% --n 1e6 --certificate", file).clean();
    return file;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--n 1e8", "--n 1000", "--gamma 0.01", "--qber 0.01", "--ec-efficiency 1.2"})
  void fixedCostStaysWithItsRun(String change) {
    Run run = Run.of("rate --format csv " + change + " --scenario", planned());
    assertThat(run.row()).containsEntry("ec_bits", "").containsEntry("correctable_qber", "");
    assertThat(run.err()).hasLineCount(1).contains("ec_bits", "dropped");
    assertThat(Run.of("optimize --format csv " + change + " --scenario", planned()).err())
        .contains("dropped");
    assertThat(Run.piped("", "figure budget --out - " + change + " --scenario", planned()).rows())
        .isNotEmpty()
        .allMatch(row -> row.get("ec_bits").isEmpty());
  }

  @Test
  void fixedCostStandsIfNothingMovesOrItIsGivenAgain() {
    assertThat(
            Run.of(
                    "rate --format csv --n 1e6 --epsilon 1e-9 --delta-alpha 0.003 --scenario",
                    planned())
                .clean()
                .row()
                .get("ec_bits"))
        .isNotEmpty();
    assertThat(
            Run.of("rate --format csv --n 1e8 --ec-bits 2e7 --scenario", planned()).clean().row())
        .containsEntry("ec_bits", "20000000");
    Run rows = Run.piped("n\n1e6\n1e8\n", "batch - --scenario", planned());
    assertThat(rows.rows())
        .extracting(row -> row.get("ec_bits").isEmpty())
        .containsExactly(false, true);
    assertThat(rows.err()).hasLineCount(1).contains("dropped in 1 row");
    assertThat(
            Run.piped("n\n1e6\n1e8\n", "batch - --ec-bits 2e5 --scenario", planned())
                .clean()
                .rows())
        .extracting(row -> row.get("ec_bits"))
        .containsExactly("200000", "200000");
  }

  @Test
  void fixedCostSaysHowFarItGoes() {
    // 80,000 key rounds at h(0.11) need 39,993 bits.
    String run = " --n 1e5 --gamma 0.2 --ec-bits 39994";
    Path proof = folder.resolve("proof.json");
    assertThat(Tables.number(Run.of("rate --format csv" + run).clean().row(), "correctable_qber"))
        .isCloseTo(0.11, within(1e-5));
    assertThat(
            List.of(
                Run.of("rate" + run + " --certificate", proof).out(),
                Run.of("verify", proof).out(),
                Run.of("optimize" + run).out(),
                Run.piped("qber\n0.02\n", "batch - --format text" + run).out(),
                Run.of("figure budget" + run + " --out", folder.resolve("b.csv")).err()))
        .allMatch(text -> text.contains("at most 11%"));
  }

  @Test
  void verifyGivesWhatItCheckedAndWhatItRestsOn() throws IOException {
    Path proof = folder.resolve("proof.json");
    Run.of("rate --n 1e5 --gamma 0.05 --qber 3% --placement adaptive --certificate", proof).clean();
    assertThat(Run.of("verify --format csv", proof).clean().out())
        .startsWith(
            "accepted,rate,proved_rate,key_length,max_test_errors,min_generation_rounds,ec_bits,hash_bits,protocol,");
    assertThat(Run.of("verify --format csv", proof).row())
        .containsAllEntriesOf(
            Map.of(
                "protocol",
                "bb84",
                "n",
                "100000",
                "gamma",
                "0.05",
                "qber",
                "0.03",
                "epsilon",
                "1e-10",
                "rests_on",
                "paper",
                "not_checked",
                "tangents placement search grid"));
    assertThat(Run.of("verify", proof).out())
        .contains("the paper alone", "bb84", "100000", "0.03", "Not checked: tangents");
    assertThat(Run.of("verify --format json", planned()).out())
        .contains("unrefereed", "\"eps_perp\": null", "\"method\": \"tight\"");
    assertThat(Run.of("rate --n 1e5 --protocol six-state --bound exact").out())
        .contains("unrefereed bound exact");
    Run.piped(Files.readString(proof).replace("\"certificate\"", "\"scenario\""), "verify -")
        .refused(1, "kind", "scenario");
  }

  @Test
  void noKeyComesWithAdvice() {
    assertThat(Run.of("rate --n 1e5 --tangents 2").clean().out()).contains("Too few tangents");
    assertThat(Run.piped("n,qber\n1e5,0.2\n1e5,0.1\n1e5,0.01\n", "batch -").clean().rows())
        .extracting(row -> row.get("advice").replaceFirst("\\..*", ""))
        .containsExactly("Too much noise for any n", "Too few rounds", "");
    assertThat(Run.of("figure budget --n 10 --out", folder.resolve("b.csv")).err())
        .contains("No key", "rounds would do");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "figure tolerance --qber 0.025 --out -|--qber",
        "figure budget --fit-to 1e9 --out -|--fit-to",
        "figure budget --theme dark --out -|--theme",
        "figure envelope --out - --overlay src/test/resources/as-saved/overlay-high.csv|--overlay",
        "figure keyrate --columns n=1 --out -|--columns",
        "rate --n 1e5 --method tight --tangents 5|--tangents",
        "rate --n 1e5 --gamma 0.1 --alpha 1.01 --search grid|--search",
        "optimize --n 1e5 --ec-bits 100 --ec-efficiency 1.2|--ec-efficiency",
        "figure grid-convergence --alpha 1.01 --out -|--alpha"
      })
  void ignoredOptionIsNamed(String line, String option) {
    Run run = Run.piped("", line);
    assertThat(run.status()).isZero();
    assertThat(run.err()).hasLineCount(1).startsWith("ignored " + option + ":");
  }

  @Test
  void scenarioMayStandBeforeTheCommand() throws IOException {
    Path file = Files.writeString(folder.resolve("my.keyrate"), "{\"format\": 1, \"qber\": 0.04}");
    assertThat(Run.of(file + " rate --n 1e5 --format csv").clean().row())
        .containsEntry("qber", "0.04");
    assertThat(Run.of(file + " verify", planned()).err()).contains("ignored the scenario");
  }

  @Test
  void naturalSpellingsWork() {
    assertThat(Run.of("optimise --n 1e5 --delta_alpha=0.01 --format csv").clean().row())
        .containsEntry("delta_alpha", "0.01");
    assertThat(Run.of("rate --n 100,000 --tangents 2,000 --format csv").clean().row())
        .containsEntry("n", "100000")
        .containsEntry("tangents", "2000");
    assertThat(Run.of("help").clean().out()).isEqualTo(Run.of("--help").out());
    assertThat(Run.of("help rate").clean().out()).isEqualTo(Run.of("rate --help").out());
    Run.of("rate --n 1e5 --qber 2.5").refused(2, "write 2.5%");
    assertThat(Run.of("rate --n 1e5 --qber 75").err()).doesNotContain("%");
  }

  @Test
  void certificateGoesThroughAPipe() {
    Run rate = Run.piped("", "rate --n 1e5 --certificate -");
    assertThat(rate.err()).contains("52781 bits");
    assertThat(Run.piped(rate.out(), "verify -").clean().out()).contains("52781 bits");
    Run.piped("", "batch - --scenario -").refused(2, "only once");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namedPipeIsRead() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("cp", planned().toString(), pipe.toString()).start();
    assertThat(Run.of("verify", pipe).clean().out()).contains("Accepted");
    assertThat(writer.waitFor()).isZero();
  }

  @Test
  void overlaysCanBeRepeatedAndKeepTheirNamesApart() {
    String clash = "src/test/resources/as-saved/overlay-name-clash.csv";
    assertThat(
            Run.piped("", "figure keyrate --out - --overlay", clash, "--overlay", clash)
                .clean()
                .rows())
        .filteredOn(row -> row.get("certified").equals("false"))
        .extracting(row -> row.get("series"))
        .containsOnly("tight (imported)", "tight 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{\"format\": 1,⏎\"n\": 5|line 2|ends before",
        "{\"format\": 1⏎\"n\": 5}|line 2|comma is missing",
        "{\"format\": 1,}|line 1|before a closing bracket",
        "{'format': 1}|line 1|double quotes",
        "{\"format\": 1, \"n\": [1}|line 1|does not match",
        "{\"qber\": 0,025}|line 1|decimal point",
        "{\"a\": NaN}|line 1|no NaN",
        "{\"protocol\": bb84}|line 1|double quotes",
        "{// x⏎}|line 1|no comments",
        "{\"n\": 1,⏎\"n\": 2}|line 2|given twice"
      })
  void brokenJsonGetsItsLineAndCause(String json, String line, String cause) {
    Run run = Run.piped(json.replace('⏎', '\n'), "rate --scenario -");
    run.refused(2, line, cause);
    assertThat(run.err()).doesNotContain("Source", "REDACTED", "Feature", "(code");
  }
}
