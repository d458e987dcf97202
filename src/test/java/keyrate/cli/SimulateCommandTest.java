package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.SimulatedRun;
import keyrate.io.Json;
import keyrate.rate.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  @TempDir Path folder;

  private static String toeplitz(String seed, String input) {
    StringBuilder hash = new StringBuilder();
    for (int i = 0; i < seed.length() - input.length() + 1; i++) {
      int bit = 0;
      for (int j = 0; j < input.length(); j++) {
        bit ^= seed.charAt(i - j + input.length() - 1) & input.charAt(j) & 1;
      }
      hash.append(bit);
    }
    return hash.toString();
  }

  @Test
  void aTranscriptBearsOutItsRowBitByBit() {
    Path file = folder.resolve("run.json");
    Map<String, String> row =
        Run.of("simulate --n 1e4 --honest-qber 1% --seed 5 --format csv --transcript", file)
            .clean()
            .row();
    Map<String, String> bits = new LinkedHashMap<>();
    Json.read(file).forEach((name, value) -> bits.put(name, (String) value));
    assertThat(bits.keySet())
        .containsExactly(
            "test",
            "alice",
            "bob",
            "syndrome",
            "corrected",
            "hash_seed",
            "hash",
            "key_seed",
            "alice_key",
            "bob_key");
    assertThat(bits.values()).allMatch(value -> value.matches("[01]+"));
    StringBuilder raw = new StringBuilder();
    int[] errors = new int[2];
    for (int i = 0; i < 10_000; i++) {
      int test = bits.get("test").charAt(i) - '0';
      raw.append(bits.get("alice"), i, i + 1 - test);
      errors[test] += bits.get("alice").charAt(i) ^ bits.get("bob").charAt(i);
    }
    assertThat(row)
        .containsEntry("outcome", "key")
        .containsEntry("generation_rounds", "" + raw.length())
        .containsEntry("tests", "" + (10_000 - raw.length()))
        .containsEntry("raw_errors", "" + errors[0])
        .containsEntry("test_errors", "" + errors[1])
        .containsEntry("syndrome_bits", "" + bits.get("syndrome").length())
        .containsEntry("hash_bits", "" + bits.get("hash").length())
        .containsEntry("key_length", "" + bits.get("alice_key").length())
        .containsEntry("key_length", Run.of("rate --n 1e4 --format csv").row().get("key_length"));
    assertThat(bits)
        .containsEntry("corrected", raw.toString())
        .containsEntry("hash", toeplitz(bits.get("hash_seed"), raw.toString()))
        .containsEntry("alice_key", toeplitz(bits.get("key_seed"), raw.toString()))
        .containsEntry("bob_key", bits.get("alice_key"));

    SimulatedRun fromJava = Keyrate.simulate(Keyrate.parameters("n=1e4 honest_qber=1% seed=5"));
    assertThat(fromJava.transcript()).isEqualTo(bits);
    assertThat(fromJava.outcome()).isEqualTo("key");
    assertThat(fromJava.columns())
        .containsEntry("key_length", fromJava.keyLength())
        .containsEntry("protocol", "bb84");
  }

  @Test
  void manyRunsAreTheRunsOfTheSeedsThatFollowOnAnyNumberOfCores() throws Exception {
    String settings = "simulate --n 5000 --honest-qber 2.3% --format csv --seed ";
    Run many = Run.of(settings + "-3 --runs 70").clean();
    assertThat(many.rows())
        .hasSize(70)
        .extracting(row -> row.get("outcome"))
        .contains("key", "too-many-errors", "hashes-differ");
    assertThat(many.rows().get(69)).isEqualTo(Run.of(settings + "66").row());
    Object[] args = (settings + "-3 --runs 70").split(" ", -1);
    for (String cores : List.of("1", "5")) {
      assertThat(Run.process(folder, List.of("-XX:ActiveProcessorCount=" + cores), args).out())
          .isEqualTo(many.out());
    }
    assertThat(Run.of("simulate --n 100 --runs 2 --format csv --seed " + Long.MAX_VALUE).rows())
        .extracting(row -> row.get("seed"))
        .containsExactly("" + Long.MAX_VALUE, "0");
  }

  /** Saved scenarios and a lecturer's notes name seeds, so a seed must keep its run. */
  @Test
  void aSeedKeepsItsRun() {
    assertThat(
            Run.of(
                    "simulate --n 1e5 --gamma 0.06523204473011589 --delta-alpha"
                        + " 0.008411677365718294")
                .clean()
                .out())
        .contains(
            "6385, of which 126 wrong",
            "93615, of which 1950 wrong",
            "101000111000000010111100100001001001111010100010...",
            "no secret");
  }

  @ParameterizedTest
  @CsvSource({
    "--n 1e4 --honest-qber 0,key",
    "--n 1e4 --qber 0,too-many-errors",
    "--n 1e4 --qber 0 --honest-qber 0,key",
    "--n 10 --honest-qber 0,no-key",
    "--n 10 --gamma 0.999999 --method tight --honest-qber 0,no-key",
    "--n 1e4 --intercept 1,too-many-errors",
    "--n 1e4 --honest-qber 1% --ec-bits 0,hashes-differ",
    "--n 1e4 --honest-qber 1% --ec-bits 1e4,no-key",
    "--n 1e4 --qber 20%,no-key",
    "--n 1e4 --honest-qber 0 --eps-perp 0.49 --seed 2,too-few-rounds",
    "--n 1000001,accepted",
    "--n 1e15,accepted",
    "--n 1e15 --qber 20%,no-key",
    "--n 1e15 --gamma 0.5 --intercept 1,too-many-errors"
  })
  void oddValuesGetAnAnswer(String settings, String outcome) {
    Map<String, String> row = Run.of("simulate --format csv " + settings).clean().row();
    assertThat(row).containsEntry("outcome", outcome);
    assertThat(row.get("key_length").equals("0"))
        .isEqualTo(!List.of("key", "accepted").contains(outcome));
    assertThat(Double.parseDouble(row.get("pass_chance"))).isBetween(0.0, 1.0);
    assertThat(Run.of("simulate " + settings).clean().out())
        .contains(outcome)
        .matches("\\p{ASCII}+")
        .doesNotContain("NaN");
  }

  @Test
  void whatCannotBeDoneIsRefusedAndWritesNothing() {
    Path file = folder.resolve("run.json");
    Run.of("simulate --n 1000001 --transcript", file).refused(2, "transcript", "1e6");
    Run.of("simulate --n 1e4 --runs 2 --transcript", file).refused(2, "one run", "--seed");
    Run.of("simulate --n 1e4 --intercept 25").refused(2, "intercept", "25%");
    Run.of("simulate --n 1e4 --seed 1.5").refused(2, "seed", "whole number");
    Stream.of("0", "100001", "2.5", "many")
        .forEach(runs -> Run.of("simulate --n 1e4 --runs " + runs).refused(2, "runs", "100000"));
    Run.of("simulate").refused(2, "n is missing");
    assertThat(file).doesNotExist();
    assertThatThrownBy(Keyrate.simulate(Keyrate.parameters("n=1e7"))::transcript)
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aTranscriptOnStandardOutputStandsAlone() {
    Run run = Run.piped("", "simulate --n 100 --intercept 1 --transcript -");
    assertThat(run.out())
        .matches("(?s)\\{\\s*\"test\": \"[01]{100}\",.*\"bob\": \"[01]{100}\"\\s*}\\s*");
    assertThat(run.err()).contains("too-many-errors");
  }

  @Test
  void theLongestKeysFitInTheHeapOnManyCores() throws Exception {
    Object[] args =
        "simulate --n 1e6 --qber 0.3% --honest-qber 0.1% --runs 2 --format csv".split(" ", -1);
    assertThat(
            Run.process(folder, List.of("-Xmx256m", "-XX:ActiveProcessorCount=8"), args)
                .clean()
                .rows())
        .extracting(row -> row.get("outcome"))
        .containsExactly("key", "key");
  }

  @Test
  void aBatchStillCarriesItsOwnColumnsOfTheseNames() {
    assertThat(Run.piped("n,seed,intercept\n1e5,abc,7\n", "batch -").row())
        .containsEntry("seed", "abc")
        .containsEntry("intercept", "7")
        .containsEntry("key_length", "52781");
  }

  @Test
  void classroomsRunTestsHalfOfItsRounds() {
    String classroom = "simulate --n 52 --honest-qber 0 --intercept 100%";
    assertThat(Run.of(classroom).clean().out())
        .contains("half of the rounds are tests", "too many errors");
    // Eve passes if none of 52 rounds is a wrong test, which has a chance of (7/8)^52 = 0.1%.
    assertThat(Run.of(classroom + " --runs 200 --format csv").rows())
        .allMatch(row -> row.get("gamma").equals("0.5"))
        .filteredOn(row -> !row.get("outcome").equals("too-many-errors"))
        .hasSizeLessThan(3);
    assertThat(Keyrate.simulate(Keyrate.parameters("n=52")).columns()).containsEntry("gamma", 0.5);
    assertThat(Run.piped("", "figure test-errors --n 52 --out -").rows())
        .filteredOn(row -> row.get("series").equals("today"))
        .singleElement()
        .satisfies(row -> assertThat(row).containsEntry("gamma", "0.5"));
  }

  @Test
  void runWithNoTestsSaysSo() {
    assertThat(Run.of("simulate --n 52 --gamma 1e-6").clean().out())
        .contains("Nothing was tested")
        .doesNotContain("test passed", "half of the rounds");
  }
}
