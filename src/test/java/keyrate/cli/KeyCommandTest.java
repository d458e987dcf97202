package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyCommandTest {
  private static final String STUDENT = "key --raw-bits 5077 --tests 4968 --test-errors 188";

  @TempDir Path folder;

  @Test
  void threeCountsGiveOneAnswerWithItsAssumptions() {
    Run run = Run.of(STUDENT + " --ec-bits 900");

    assertThat(run.out())
        .contains(
            "2116 bits", "unrefereed", "single photon", "the basis that the raw bits are not in")
        .matches("[ -~\\n]*");
    assertThat(run.err()).contains("at most 2.66%", "the tests show 3.78%");
    assertThat(Run.of(STUDENT + " --protocol six-state").clean().out()).contains("three bases");
  }

  @Test
  void theAllowanceIsWhatTheKeyHasPaidFor() {
    Map<String, String> row = Run.of(STUDENT + " --format csv").row();

    assertThat(row).containsEntry("ec_bits", "1297").containsEntry("key_length", "1719");
    assertThat(Run.of(STUDENT).clean().out()).contains("may send 1297 bits, and no more");
  }

  @Test
  void noKeySaysWhetherALongerRunWouldHelp() {
    Run small = Run.of("key --raw-bits 100 --tests 100 --test-errors 2").clean();
    long needed = Long.parseLong(small.out().replaceAll("(?s).*about (\\d+) sifted.*", "$1"));
    LongFunction<String> at =
        half ->
            Run.of("key --raw-bits %d --tests %d --test-errors %d".formatted(half, half, half / 50))
                .out();

    assertThat(at.apply(needed / 2)).contains("allow a key");
    assertThat(at.apply(needed * 2 / 5)).contains("no key");
    Map.of(
            "1e6 --test-errors 2e5",
            "Eve may know too much",
            "1e6 --test-errors 96e4",
            "not the matches",
            "1e6 --test-errors 0 --ec-bits 2e6",
            "no secret is left",
            "1 --test-errors 0",
            "too small")
        .forEach(
            (rest, why) ->
                assertThat(Run.of("key --raw-bits 1e6 --tests " + rest).clean().out())
                    .contains("no key", why));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --raw-bits 10 --tests 5|test_errors is missing
          --raw-bits 0 --tests 5 --test-errors 0|raw_bits must be a whole number from 1
          --raw-bits 10 --tests 5 --test-errors 6|at most the 5 tests
          --raw-bits 1e4 --tests 1e4 --test-errors 0.03|test_errors must be a whole number
          --raw-bits 1e4 --tests 1e4 --test-errors 100%|not the percentage
          --raw-bits 10 --tests 5 --test-errors 0 --ec-bits 3 --ec-efficiency 2|give only one
          --raw-bits 10 --tests 5 --test-errors 0 --protocol six-state --bound ansatz|nobody has proved
          --raw-bits 10 --tests 5 --test-errors 0 --epsilon 2|epsilon must be
          """)
  void slipsAreRefusedWithTheirCause(String options, String cause) {
    Run.of("key " + options).refused(2, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "key_length": 2116|"key_length": 2117
          "test_errors": 188|"test_errors": 189
          "raw_bits": 5077|"raw_bits": 5074
          "tests": 4968|"tests": 4900
          "ec_bits": 900|"ec_bits": 901
          1e-10|1e-11
          improved|ansatz
          "point_step": \\d+|"point_step": 33.5
          "order_step": \\d+|"order_step": 65
          witness|other
          """)
  void aCertificateIsAcceptedUntilItIsChanged(String from, String to) throws IOException {
    Path proof = folder.resolve("proof.json");
    Run.of(STUDENT + " --ec-bits 900 --certificate", proof);

    assertThat(Run.of("verify --format csv", proof).clean().row())
        .containsEntry("key_length", "2116")
        .containsEntry("tests", "4968")
        .containsEntry("not_checked", "");
    Files.writeString(proof, Files.readString(proof).replaceFirst(from, to));
    Run.of("verify", proof).refused(1, "rejected");
  }

  @Test
  void aCertificateOfTheFirstFormatIsAcceptedAndIsNoScenario() {
    Path sample = Path.of("src/test/resources/formats/key-certificate-1.json");

    assertThat(Run.of("verify", sample).clean().out()).contains("Accepted", "2116 bits");
    Run.of("rate --n 1e5 --scenario", sample).refused(2, "key-certificate");
  }

  @Test
  void ratePointsHereForARunThatIsOver() {
    assertThat(Run.of("rate --n 1e5").out())
        .contains("must be fixed before the run", "the key command");
  }
}
