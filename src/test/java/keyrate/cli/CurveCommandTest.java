package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import keyrate.Keyrate;
import keyrate.curve.ExampleCurve;
import keyrate.curve.RoundModel;
import keyrate.qubit.QubitSchema;
import keyrate.rate.RateResult;
import keyrate.scenario.ScenarioFile;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveCommandTest {
  private static final String CURVES = "src/main/resources/keyrate/curve/";
  private static final String QUDIT = " --curve " + CURVES + "qudit.curve";
  private static final Path SAMPLE = Path.of("src/test/resources/formats/scenario-3.keyrate");

  @TempDir Path folder;

  @Test
  void everyCommandGivesTheSameRateAndSaysWhatItRestsOn() throws IOException {
    Map<String, String> row = Run.of("rate --n 1e6 --format csv" + QUDIT).clean().row();
    assertThat(row)
        .containsEntry("certified", "false")
        .containsEntry("rests_on", "your own curve")
        .containsEntry("protocol", "own");
    assertThat(row.keySet())
        .containsExactlyElementsOf(Run.of("rate --n 1e6 --format csv").row().keySet());
    Path table = Files.writeString(folder.resolve("n.csv"), "n\n1e6\n");
    for (String line :
        List.of(
            "optimize --n 1e6 --format csv",
            "batch " + table,
            "sweep --x n=1e6",
            "figure keyrate --out -")) {
      assertThat(Run.piped("", line + QUDIT).rows())
          .as(line)
          .anyMatch(other -> row.get("rate").equals(other.get("rate")));
    }
  }

  @Test
  void tableOfResultsIsNotReadBackAsBb84() throws IOException {
    Run first = Run.of("optimize --n 1e6 --format csv" + QUDIT);
    Path table = Files.writeString(folder.resolve("results.csv"), first.out());
    assertThat(Run.of("batch " + table).row().get("error")).contains("needs your own curve");
    assertThat(Run.of("batch " + table + QUDIT).row())
        .containsEntry("rate", first.row().get("rate"));
  }

  @Test
  void adviceNamesThePublishedLimit() {
    assertThat(Run.of("rate --n 1e9 --qber 19% --ec-efficiency 1" + QUDIT).out())
        .contains("Too much noise for any n", "below 18.92%")
        .doesNotContain("six-state");
  }

  @Test
  void errorNamesTheFileTheLineAndTheCause() throws IOException {
    Path file =
        Files.write(
            folder.resolve("mine.curve"),
            "\uFEFF# α\r\nH = 1 - log(Q)\r\n".getBytes(StandardCharsets.UTF_16LE));
    Run.of("rate --n 1e6 --curve", file).refused(2, "mine.curve", "line 2, column 9", "log2 or ln");
    Run.of("rate --n 1e6 --certificate - " + QUDIT.strip()).refused(2, "no certificate");
    Run.of("rate --n 1e6 --solver lp" + QUDIT).refused(2, "needs BB84 or six-state");
    Run.of("simulate --scenario", SAMPLE).refused(2, "needs BB84 or six-state");
    Run.of("plan --honest-qber 1% --scenario", SAMPLE).refused(2, "needs BB84 or six-state");
  }

  @Test
  void curveTravelsInAPictureUnderANewFormat() {
    Path picture = folder.resolve("own.png");
    assertThat(
            Run.of("figure envelope --n 1e7 --curve " + CURVES + "chsh.curve --out", picture)
                .status())
        .isZero();
    assertThat(ScenarioFile.json(picture))
        .containsEntry("format", BigDecimal.valueOf(3))
        .containsEntry("curve", ExampleCurve.CHSH.text());
    assertThat(Run.of("rate --scenario", picture).clean().out())
        .isEqualTo(Run.of("rate --n 1e7 --curve " + CURVES + "chsh.curve").out());
  }

  @Test
  void sampleOfFormatThreeOpensWhole() {
    Scenario sample = ScenarioFile.read(SAMPLE, notice -> fail(notice));
    assertThat(sample.values(QubitSchema.INSTANCE).round().most()).isEqualTo(2);
    assertThat(sample.pins(QubitSchema.INSTANCE))
        .extracting(pin -> pin.values().round().title())
        .containsExactly("Six-state");
  }

  @Test
  void thresholdThatAScenarioGivesIsNotReplacedByTheCurves() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.keyrate"), "{\"format\": 1, \"n\": 1e7, \"qber\": 0.17}");
    assertThat(
            Run.of("rate --format csv --curve " + CURVES + "chsh.curve --scenario", scenario).row())
        .containsEntry("qber", "0.17");
  }

  @Test
  void noteCalledCurveInAnOlderScenarioIsStillOnlyANote() throws IOException {
    Path old =
        Files.writeString(
            folder.resolve("old.keyrate"),
            "{\"format\": 1, \"n\": 1e5, \"curve\": \"the blue one\", \"pins\": [{\"curve\": 2}]}");
    List<String> notices = new ArrayList<>();
    Scenario read = ScenarioFile.read(old, notices::add);
    assertThat(notices).singleElement().asString().contains("unknown", "curve");
    ScenarioFile.write(old, read, notices::add);
    assertThat(old).content().contains("the blue one", "\"curve\": 2");
    assertThat(ScenarioFile.read(old, notice -> {})).isEqualTo(read);
  }

  @Test
  void scriptKeepsACurvesTextInComments() throws IOException {
    String hostile =
        "# \"\"\" \f import os \u2028 import os \\\n"
            + "# @LINES@ \0\r"
            + "H = 1 - h(Q) - (alpha-1) # import os";
    Path curve = Files.writeString(folder.resolve("c.curve"), hostile);
    String script = Run.piped("", "rate --n 1e5 --script - --curve", curve).out();
    assertThat(
            Pattern.compile("\\R")
                .splitAsStream(script)
                .filter(line -> line.contains("import os") || line.contains("@LINES@")))
        .hasSize(3)
        .allMatch(line -> line.startsWith("#"));
    assertThat(script).doesNotContain("\0");
  }

  /** The script's own lines are minimised here by a plain scan. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--protocol six-state",
        "--tangents 12 --curve " + CURVES + "not-convex.curve",
        "--curve " + CURVES + "chsh.curve"
      })
  void scriptsLinesGiveOurMinimum(String options) {
    String script = Run.piped("", "rate --n 1e6 --script - " + options).out();
    List<double[]> lines =
        Pattern.compile("(?m)^    \\((\\S+), (\\S+)\\),$")
            .matcher(script)
            .results()
            .map(
                one ->
                    new double[] {
                      Double.parseDouble(one.group(1)), Double.parseDouble(one.group(2))
                    })
            .toList();
    RateResult result =
        Keyrate.rate(Keyrate.parameters("n=1e6 " + options.replaceAll("--(\\S+) ", "$1=")));
    RoundModel round = result.parameters().round();
    double least =
        IntStream.rangeClosed(0, 200_000)
            .mapToDouble(i -> round.from() + 0.1 * i / 200_000)
            .map(
                q ->
                    result
                        .tradeOff(
                            q,
                            lines.stream()
                                .mapToDouble(line -> line[0] + line[1] * q)
                                .max()
                                .orElseThrow())
                        .sum())
            .min()
            .orElseThrow();
    assertThat(least).isCloseTo(result.attack().entropy(), within(1e-6));
  }
}
