package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import keyrate.subject.sweep.Varied;
import keyrate.text.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
  @TempDir Path folder;

  private static Run sweep(String options, Object... more) {
    return Run.piped("", "sweep " + options, more);
  }

  private static List<List<String>> cells(Run run) {
    return run.rows().stream().map(row -> List.copyOf(row.values())).toList();
  }

  @Test
  void firstFigureIsThreeColumnsWithNothingToExplain() {
    Run run = sweep("--x n=1e3..1e9 --each protocol=bb84,six-state").clean();
    assertThat(run.out().lines()).hasSize(1 + 49).startsWith("n,BB84,Six-state");
  }

  /**
   * Each cell is compared with the subject's own command. The unit is what follows each x there.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate | n=100..1e12         |    | protocol=bb84,six-state  | rate            | --tangents 12
          rate | epsilon=1e-30..0.1  |    | n=300,1e4                | key_length      | --method tight
          rate | qber=0..12%         |    | bound=petz,exact         | rate            | --n 1e6 --protocol six-state
          rate | alpha=1.001..1.5    |    | tangents=5,50            | gamma           | --n 1e5
          rate | tangents=2..40      |    | method=tangent,tight     | tangent_gap     | --n 1e5 --gamma 0.1
          rate | grid=3..30          |    | n=1e4,1e5                | rate            | --search grid
          rate | ec_bits=100..900    |    | n=1e4,1e5                | rate            | --qber 1%
          link | dark_count=1e-8..1e-4 |  | distance=50,150          | bits_per_second | --pulses 1e9
          link | clock=1e6..1e9      |    | source=decoy,laser       | rate            | --dark-count 100Hz --distance 10
          link | dark_count=1Hz..1kHz | Hz | clock=1e6,1e9           | key_length      | --distance 20
          link | loss=0..30          |    | misalignment=1deg,5deg   | qber            | --attenuation 0.3
          link | distance=0..6.25      |    | epsilon=1e-6,1e-12       | standard_rate   | --attenuation 3
          """)
  void eachValueIsWhatTheCommandGivesOrZero(
      String command, String x, String unit, String each, String y, String fixed) {
    Run run = sweep("--steps 3 --x %s --each %s --y %s %s".formatted(x, each, y, fixed));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(cells(run)).hasSize(3);
    List<String> values = List.of(Varied.valuesIn(each).split(",", -1));
    for (List<String> row : cells(run)) {
      for (int i = 0; i < values.size(); i++) {
        Map<String, String> one =
            Run.of(
                    "%s --format csv --%s %s --%s %s %s"
                        .formatted(
                            command,
                            Varied.nameIn(x),
                            Values.asOption(Double.parseDouble(row.get(0)))
                                + Objects.toString(unit, ""),
                            Varied.nameIn(each),
                            values.get(i),
                            fixed))
                .row();
        boolean noKey =
            y.equals("standard_rate")
                ? one.get(y).startsWith("-")
                : one.get("key_length").equals("0") && y.matches("rate|bits_per_second");
        assertThat(Double.parseDouble(row.get(i + 1)))
            .as(row.toString())
            .isEqualTo(noKey ? 0 : Double.parseDouble(one.get(y)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n=1e3..1e7            | 1000 10000 100000 1000000 10000000
          qber=0..4%            | 0 0.01 0.02 0.03 0.04
          tangents=2..4         | 2 3 4
          alpha=1.00001..1.1    | 1.00001 1.0001 1.001 1.01 1.1
          dark_count=0..4e-6    | 0 1e-6 2e-6 3e-6 4e-6
          dark_count=1e-8..1e-4 | 1e-8 1e-7 1e-6 1e-5 1e-4
          qber=3%,1%,2%,1%      | 0.01 0.02 0.03
          """)
  void rangeHasBothEndsAndIsSpacedAsItsSlider(String x, String expected) {
    assertThat(cells(sweep("--steps 5 --x " + x)))
        .extracting(row -> row.get(0))
        .containsExactly(expected.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --x n=1e9..1e3                                  | backwards
          --x n=1..1e3                                    | from 10 to 1e15
          --x qber=0..0.5                                 | below 0.5
          --x n=1e3...1e4                                 | two dots
          --x n                                           | n=1e3..1e9
          --x n=1e3..1e9 --steps 2001                     | 2 to 2000
          --x protocol=bb84                               | must be a number
          --x rounds_of_golf=1..9                         | must be one of
          --x n=1e3..1e9 --y joy                          | key_length
          --x n=1e3..1e9 --n 1e4                          | both swept and fixed
          --x alpha=1.01..1.1 --delta-alpha 0.1           | both swept and fixed
          --x distance=1..9 --loss 3                      | both swept and fixed by loss
          --x n=1e3..1e9 --each protocol=bb84 --protocol bb84 | both swept and fixed
          --x n=1e3..1e9 --each n=1e3,1e4                 | is the x axis
          --x n=1e3..1e9 --each qber=1%,0.01              | twice
          --x n=1e3..1e9 --each qber=1%..2%               | list
          --x n=1e3..1e9 --each tangents=2,3,4,5,6,7,8,9,10 | at most 8
          --x seed=1..9                                   | no effect
          --x tangents=2..9 --method tight                | no effect
          --x n=1e3..1e9 --each tangents=2,9 --method tight | no effect
          --x ec_efficiency=1..2 --y max_test_errors --gamma 0.1 --n 1e5 | no effect
          --x n=1e4..1e6 --y gamma --gamma 0.1            | no best value
          --x grid=3..9                                   | no effect
          --x clock=1e6..1e9                              | no effect
          --x decoy=0.1..0.2 --source laser               | no effect
          --x n=1e4..1e9 --ec-bits 2000                   | sized for one n
          --x distance=1..9 --qber 3%                     | for the qubit protocols
          --x dark_count=1e-6..100Hz                      | needs the unit Hz
          --x distance=600..700                           | at most 100 dB
          --y rate                                        | --x is missing
          """)
  void sweepThatMakesNoSenseIsRefused(String options, String cause) {
    sweep(options).refused(2, cause);
  }

  @Test
  void pointThatFailsLeavesAGapAndIsReported() {
    Run run = sweep("--x signal=0.2,0.5 --decoy 0.3");
    assertThat(cells(run).get(0)).containsExactly("0.2", "");
    assertThat(Double.parseDouble(cells(run).get(1).get(1))).isPositive();
    assertThat(run.err()).contains("No point at signal = 0.2: signal must be above decoy");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void fixedCostOfAScenarioIsLeftOutOfEveryPointAlongN() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.keyrate"), "{\"format\": 1, \"n\": 1e5, \"ec_bits\": 10}");
    Run run = sweep("--x n=1e4,1e5 --scenario", file);
    assertThat(run.out()).isEqualTo(sweep("--x n=1e4,1e5").out());
    assertThat(run.err()).contains("leaves out the fixed cost");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--x epsilon=1e-9,1e-3 --each n=1e4,1e5 --y key_length",
        "--x clock=1e6,1e9 --dark-count 100Hz",
        "--link --x epsilon=1e-9,1e-3"
      })
  void pictureHoldsItsSweep(String options) {
    Path picture = folder.resolve("s.png");
    assertThat(sweep(options + " --out", picture).status()).isZero();
    assertThat(sweep("--scenario", picture).out()).isEqualTo(sweep(options).out()).hasLineCount(3);
  }

  @Test
  void savedViewGivesTheTableItsCurvesAndNames() {
    Run run =
        sweep("--as-saved --scenario src/test/resources/formats/scenario-1-with-sweeps.keyrate");
    assertThat(run.out().lines()).hasSize(6).startsWith("epsilon,Long run");
  }
}
