package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import keyrate.Keyrate;
import keyrate.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links in a laboratory's own terms. */
class LabUnitsTest {
  private static final String SAMPLES = "src/test/resources/as-saved/";

  @Test
  void lossAloneIsAnEquivalentFibre() {
    assertThat(Run.of("link", SAMPLES + "link-loss-only.csv").clean().rows())
        .extracting(row -> row.get("key_length"))
        .containsExactly("3677804", "284561");
    assertThat(Run.of("link --format csv --transmittance 1%").clean().row())
        .containsEntry("key_length", "284561");
    assertThat(Keyrate.link("loss=20dB").keyLength()).isEqualTo(284_561);
    assertThat(
            Run.piped("{\"format\": 1, \"link\": {\"loss\": 20}}", "link --format csv --scenario -")
                .clean()
                .row())
        .containsEntry("key_length", "284561");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--loss 10 --distance 50 --attenuation 0.3|disagrees with distance times attenuation",
        "--loss 10 --transmittance 0.5|disagrees with transmittance",
        "--loss 10 --attenuation 0|extra_loss",
        "--loss=-3|loss must be",
        "--loss 95 --extra-loss 6|100 dB",
        "--transmittance 1.2|transmittance must be",
        "--dark-count 20MHz|at a clock of 1e9 Hz",
        "--dark-count=-1Hz|from 0 Hz",
        "--dark-count 100|as in 100Hz",
        "--misalignment 180deg|below 45 degrees",
        "--intensity-tolerance 5|write 5%"
      })
  void contradictionIsRefused(String options, String cause) {
    Run.of("link " + options).refused(2, cause);
  }

  @Test
  void optionInHertzGoesByEachRowsOwnClock() {
    assertThat(Run.piped("clock\n1e8\n1e9\n", "link - --dark-count 100Hz").clean().rows())
        .extracting(row -> row.get("dark_count"))
        .containsExactly("1e-6", "1e-7");
    assertThat(Run.piped("loss\n7\n", "link - --distance 20").clean().row())
        .containsEntry("attenuation", "0.35");
  }

  @Test
  void measuredErrorRateStandsInOnlyForAMissingMisalignment() {
    Run run = Run.of("link", SAMPLES + "link-measured-qber.csv");
    assertThat(run.row()).containsEntry("key_length", "1011830");
    assertThat(run.err())
        .contains("\"QBER\" stands in for misalignment")
        .doesNotContain("not read");
    Run given = Run.of("link --misalignment 0.01", SAMPLES + "link-measured-qber.csv");
    assertThat(given.row()).containsEntry("key_length", "3677804");
    assertThat(given.err()).contains("\"QBER\" is not read");
  }

  @Test
  void numberWithOneAllowedReadingSettlesTheOthers() {
    assertThat(
            Run.of("link --attenuation 0", SAMPLES + "link-three-decimals.csv")
                .clean()
                .rows()
                .get(0))
        .containsEntry("key_length", "24797");
    assertThat(Run.piped("distance;extra_loss\n612,000;28,125\n", "link - --attenuation 0").row())
        .containsEntry("key_length", "24797");
    assertThat(Run.piped("distance\n612.000\n", "link - --attenuation 0").row().get("error"))
        .contains("could mean");
  }

  @ParameterizedTest
  @CsvSource({
    "loss,--attenuation 0.2,0.2 dB/km,50 0.003; 100 3e-4",
    "loss,--attenuation 0.25,0.25 dB/km,40 0.003; 80 3e-4",
    "mbps,--clock 1e9,clock of 1e9,50 9e-4; 80 1.2e-4",
    "mbps,--clock 1e8,clock of 1e8,50 0.009; 80 0.0012"
  })
  void overlayIsConvertedByTheLink(String sample, String option, String notice, String points) {
    Run run =
        Run.piped(
            "",
            "figure distance --out - " + option + " --overlay",
            SAMPLES + "overlay-" + sample + ".csv");
    assertThat(run.err()).contains(notice).doesNotContain("ignored");
    assertThat(run.rows())
        .filteredOn(row -> row.get("series").startsWith("overlay"))
        .extracting(row -> row.get("distance") + " " + row.get("rate"))
        .containsExactly(points.split("; ", -1));
  }

  @Test
  void newColumnsFollowTheReleasedOnesAndAreReadBack() {
    Run run = Run.piped("name,intensity_tolerance,p_key_basis_bob\nA,5%,0.5\n", "link -");
    assertThat(run.out().lines().findFirst().orElseThrow())
        .startsWith("source,pulses,distance,")
        .contains(",p_key_basis,rate,")
        .endsWith(
            ",rests_on,error,intensity_tolerance,vacuum_leak,p_key_basis_bob,max_loss,loss,key_spread,name");
    assertThat(run.err()).contains("in 1 row", "no light at all");
    assertThat(Run.piped(run.out(), "link -").out()).isEqualTo(run.out());
    Run.of("link --intensity-tolerance 5% --vacuum-leak 1e-5").clean();
  }

  @ParameterizedTest
  @CsvSource({"50,2", "150,11"})
  void expectedKeyComesWithItsSpread(String distance, long percent) {
    Map<String, String> row = Run.of("link --format csv --distance " + distance).row();
    assertThat(
            Math.round(100 * Tables.number(row, "key_spread") / Tables.number(row, "key_length")))
        .isEqualTo(percent);
  }

  @ParameterizedTest
  @CsvSource({
    "--intensity-tolerance 0 --p-key-basis 0.9 --p-key-basis-bob 0.9,1,",
    "--source single-photon --intensity-tolerance 0.1,1,",
    "--intensity-tolerance 0.05,2,intensity_tolerance",
    "--vacuum-leak 0.001,2,vacuum_leak",
    "--p-key-basis-bob 0.5,2,p_key_basis_bob"
  })
  void certificateIsFormatTwoOnlyIfItMustBe(String options, int format, String key) {
    String proof = Run.piped("", "link --certificate - " + options).out();
    assertThat(proof).contains("\"format\": " + format);
    assertThat(Run.piped(proof, "verify - --format csv").clean().row())
        .containsEntry("not_checked", "clock");
    if (key == null) {
      assertThat(proof).doesNotContain("tolerance", "leak", "bob", "\"loss");
    } else {
      String worse = key.endsWith("bob") ? "0.4" : key.endsWith("leak") ? "0.002" : "0.06";
      Run.piped(proof.replaceFirst("(?<=\"" + key + "\": )[^,]+", worse), "verify -")
          .refused(1, "proves only");
    }
    Run.piped(proof.replace("\"format\": " + format, "\"format\": 3"), "verify -")
        .refused(1, "newer");
  }

  @Test
  void ownOutputCanBeEditedAndReadAgain() {
    String edited =
        Run.of("link --format csv --p-key-basis 0.9")
            .out()
            .replace(",50,0.2,", ",60,0.2,")
            .replace(",0.9,", ",0.8,");
    assertThat(Run.piped(edited, "link -").row())
        .containsEntry("loss", "12")
        .containsEntry("p_key_basis", "0.8")
        .containsEntry("p_key_basis_bob", "");
  }

  @Test
  void lossThatWasLeftOutStaysOut() {
    assertThat(Run.piped("distance,loss\n50,3\n", "link - --columns extra_loss=").row())
        .containsEntry("key_length", "3677804");
    assertThat(Run.piped("loss,insertion loss\n20,3\n", "link - --columns extra_loss=").row())
        .containsEntry("key_length", "284561");
  }

  @Test
  void lossTooSmallForItsDistanceGetsANotice() {
    assertThat(Run.piped("distance,loss\n50,0.2\n", "link -").err())
        .contains("in 1 row", "less than any usual fibre");
    assertThat(Run.of("link --distance 50 --transmittance 0.8").err())
        .contains("less than any usual fibre");
  }
}
