package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import keyrate.Tables;
import keyrate.cli.output.TextOutput;
import keyrate.io.Json;
import keyrate.qubit.subject.QubitFigures;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class CommandLineTest {
  @TempDir Path folder;

  @Test
  void rateGivesEveryParameterAndThenTheResult() {
    Run run =
        Run.of("rate --n 1e5 --gamma 0.06503262930552246 --alpha 1.008399287059458457 --format csv")
            .clean();
    assertThat(run.out())
        .startsWith(
            "protocol,bound,method,n,gamma,delta_alpha,tangents,placement,points,qber,epsilon,ec_efficiency,ec_bits,eps_perp,search,grid,rate,key_length,certified,");
    assertThat(run.row())
        .containsEntry("n", "100000")
        .containsEntry("delta_alpha", "0.008399287059458457")
        .containsEntry("key_length", "52781")
        .containsEntry("certified", "true");
    assertThat(Tables.number(run.row(), "rate")).isCloseTo(0.5278224, within(1e-6));
  }

  @Test
  void jsonHoldsNumbersAsNumbersAndTheBudget() throws IOException {
    Map<String, Object> json =
        Json.read(
            Files.writeString(
                folder.resolve("r.json"), Run.of("rate --n 1e15 --format json").clean().out()));
    assertThat(json)
        .containsEntry("n", new BigDecimal("1000000000000000"))
        .containsEntry("certified", true);
    double spent =
        ((Map<?, ?>) json.get("budget"))
            .values().stream().mapToDouble(step -> ((BigDecimal) step).doubleValue()).sum();
    assertThat(1 - spent).isCloseTo(((BigDecimal) json.get("rate")).doubleValue(), within(1e-12));
  }

  @Test
  void textRoundsDownAndStatesTheAbortRules() {
    assertThat(TextOutput.rate(0.12345678919)).isEqualTo("0.1234567891");
    assertThat(TextOutput.rate(-0.12345678911)).isEqualTo("-0.1234567892");
    assertThat(Run.of("rate --n 1000 --gamma 0.5 --delta-alpha 0.3").clean().out())
        .contains("more than 12 test rounds", "fewer than 463 rounds");
  }

  @Test
  void noKeyIsAnAnswer() {
    assertThat(Run.of("rate --n 100 --format csv").clean().row()).containsEntry("key_length", "0");
    assertThat(Run.of("rate --n 100").clean().out()).contains("no key");
  }

  @Test
  void ansatzSaysThatItIsNotCertified() {
    assertThat(Run.of("rate --n 1e4 --protocol six-state --bound ansatz").clean().out())
        .contains("not certified", "convex");
    assertThat(Run.of("rate --n 1e4 --protocol six-state --bound ansatz --format csv").row())
        .containsEntry("certified", "false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rate|n is missing|10 to 1e15",
        "rate --n 9|\"9\"|10 to 1e15",
        "rate --n 1000.5|1000.5|whole number",
        "rate --n 1e6 --gamma 1|gamma|below 1",
        "rate --n 1e6 --gamma NaN|gamma|NaN",
        "rate --n 1e6 --qber -0.1|qber|-0.1",
        "rate --n 1e6 --alpha 2|alpha|below 2",
        "rate --n 1e6 --alpha 1.1 --delta-alpha 0.2|alpha|disagree",
        "rate --n 1e6 --bound petz|petz|improved, original",
        "rate --n 1e6 --ec-bits 2e6|ec_bits|0 to n",
        "rate --n 1e6 --format xml|xml|text, csv, json",
        "rate --n 1e6 --points 0.1,1|points|below 1",
        "rate --n 1e6 --points 0.1 --placement uniform|placement|custom",
        "rate --n 1e6 --placement custom|custom|points",
        "rate --n 100.000|100 or 100000|n",
        "rate --n 1e6 --wrong|--wrong|--help",
        "optimize --n 1,000,000|\"1\"|comma always separates",
        "figure nope --out x.png|nope|keyrate",
        "figure keyrate --out x.gif|x.gif|.pdf, .csv or .tex",
        "figure keyrate|--out|missing",
        "figure keyrate --out x.png --scale 10|50 megapixels|9000 x 6000",
        "batch nowhere.csv|nowhere.csv|no such file",
        "frobnicate|frobnicate|optimize"
      })
  void badUsageIsOneLineAndStatusTwo(String line, String first, String second) {
    Run run = Run.of(line);
    run.refused(2, first, second);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void stackTraceNeedsDebug() {
    assertThat(Run.of("rate --n 9 --debug").err()).contains("at keyrate.");
  }

  @Test
  void optimizeReportsFitsAndTheGridsEdge() {
    Run run = Run.of("optimize --n 1e3,1e4,1e5,1e6,1e7,1e8 --search grid --format csv");
    assertThat(run.rows())
        .extracting(row -> row.get("n"))
        .containsExactly("1000", "10000", "100000", "1000000", "10000000", "100000000");
    assertThat(run.err().lines())
        .containsExactly(
            "fit: log10 delta_alpha = -0.705 log10 n + 1.527  (R^2 = 0.9965)",
            "fit: log10 gamma = -0.363 log10 n + 0.645  (R^2 = 0.9997)");
    assertThat(Run.of("optimize --n 1e12 --search grid").err()).contains("edge");
    assertThat(Run.of("optimize --n 1e3,1e5,1e7 --format json").clean().out())
        .contains("\"results\"", "\"r_squared\"");
  }

  @Test
  void batchKeepsOrderAndGoesOnAfterABadRow() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("b.csv"), "n,qber,colour\n1e6,0.01,red\n=1+1,0.02,\n1e4,,blue\n");
    Run run = Run.of("batch --method tight", file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .startsWith("column \"colour\" is not read")
        .endsWith("1 of 3 rows failed: see the error column\n");
    assertThat(run.rows())
        .extracting(row -> row.get("n"))
        .containsExactly("1000000", "'=1+1", "10000");
    assertThat(run.rows().get(1).get("error")).startsWith("row 3: n must be");
    assertThat(Tables.number(run.rows().get(2), "rate")).isCloseTo(0.390590762836, within(1e-9));
    assertThat(Run.of("batch --format json", file).out())
        .startsWith("[\n{")
        .contains("},\n{")
        .endsWith("}\n]\n");
    assertThat(Run.of("batch --format text", file).out().lines()).hasSize(4);
  }

  static List<FigureKind<?>> figures() {
    return Subjects.figures();
  }

  @ParameterizedTest
  @MethodSource("figures")
  void everyFigureExportsBothWays(FigureKind<?> kind) throws IOException {
    assertThat(Run.of("figure " + kind + " --out", folder.resolve("f.csv")).clean().out())
        .isEmpty();
    String csv = Files.readString(folder.resolve("f.csv"));
    assertThat(csv).startsWith("series,").doesNotContain("NaN", "Infinity", "\"");
    assertThat(Tables.parse(csv)).hasSizeGreaterThan(5);
    Run.of("figure " + kind + " --width 600 --height 400 --scale 1 --out", folder.resolve("f.png"))
        .clean();
    BufferedImage image = ImageIO.read(folder.resolve("f.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(0, 0)))
        .containsExactly(600, 400, 0xffffffff);
    if (!kind.equals(QubitFigures.LANDSCAPE)) {
      assertThat(
              Arrays.stream(image.getRGB(100, 40, 400, 280, null, 0, 400))
                  .filter(rgb -> rgb == 0xffffffff)
                  .count())
          .as("white behind the plot")
          .isGreaterThan(56_000);
    }
    assertThat(
            Arrays.stream(image.getRGB(100, 40, 400, 280, null, 0, 400))
                .filter(rgb -> Math.abs((rgb & 0xff) - (rgb >> 16 & 0xff)) > 60)
                .count())
        .as("coloured pixels in the plot area")
        .isGreaterThan(200);
  }

  @Test
  void exportedRowsRecomputeToTheirOwnRates() throws IOException {
    Path file = folder.resolve("k.csv");
    Run run = Run.of("figure keyrate --tangents 20 --out", file);
    assertThat(run.status()).isZero();
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("Too few tangents"));
    List<Map<String, String>> exported = Tables.parse(Files.readString(file));
    List<Map<String, String>> again = Run.of("batch", file).rows();
    assertThat(Files.readString(file)).startsWith("series,n,rate,protocol,");
    assertThat(exported)
        .filteredOn(row -> !row.get("gamma").isEmpty())
        .hasSizeGreaterThan(100)
        .allSatisfy(
            row ->
                assertThat(again.get(exported.indexOf(row)).get("rate"))
                    .isEqualTo(row.get("rate")));
  }

  @Test
  void largerScaleAddsDetailAndNotBlur() throws IOException {
    assertThat(softEdgeShare(4)).isLessThan(softEdgeShare(1) / 2);
  }

  /** Returns the share of the curve's pixels that are a blend with the background. */
  private double softEdgeShare(int scale) throws IOException {
    Path file = folder.resolve("s.png");
    Run.of("figure scaling-gamma --width 600 --height 400 --scale " + scale + " --out", file)
        .clean();
    BufferedImage image = ImageIO.read(file.toFile());
    int[] blue =
        Arrays.stream(
                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
            .filter(
                rgb ->
                    (rgb & 0xff) - (rgb >> 8 & 0xff) > 10 && (rgb & 0xff) - (rgb >> 16 & 0xff) > 30)
            .toArray();
    return Arrays.stream(blue).filter(rgb -> rgb != 0xff0072b2).count() / (double) blue.length;
  }

  @Test
  void failedWriteIsStatusOne() {
    Run.of("figure envelope --out", folder.resolve("missing/e.csv"))
        .refused(1, "cannot write", "folder does not exist");
  }

  @Test
  void helpAndVersionWork() {
    assertThat(Run.of("--help").clean().out()).contains("Examples:", "optimize", "2.5%");
    assertThat(Run.of("rate --help").clean().out()).contains("--delta-alpha", "Examples:");
    assertThat(Run.of("--version").clean().out()).matches("Keyrate Explorer \\d+\\.\\d+\\.\\d+\\R");
  }

  @Test
  void largestPictureIsDrawnSilentlyWithNoDisplay() throws Exception {
    Path file = folder.resolve("big.png");
    Run.process(
            folder,
            List.of("-Xmx1g"),
            "figure",
            "envelope",
            "--width",
            "1000",
            "--height",
            "500",
            "--scale",
            "10",
            "--out",
            file)
        .clean();
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(image.getWidth() * image.getHeight()).isEqualTo(50_000_000);
    assertThat(image.getRGB(8000, 3000, 1900, 1200, null, 0, 1900))
        .as("the envelope's right end")
        .contains(0xff0072b2);
  }

  @Test
  void accountWithNoHomeStillDrawsSilently() throws Exception {
    Path home = Files.createFile(folder.resolve("file")).resolve("home");
    Run.process(
            folder,
            List.of("-Duser.home=" + home),
            "figure",
            "gap",
            "--scale",
            "0.5",
            "--out",
            folder.resolve("gap.png"))
        .clean();
    assertThat(folder.resolve("gap.png")).isNotEmptyFile();
  }

  @Test
  void rateIgnoresTheLocaleAndLoadsNoJavaFx() throws Exception {
    Run run =
        Run.process(
                folder,
                List.of("-Duser.language=tr", "-Duser.country=TR", "-verbose:class"),
                "rate",
                "--n",
                "1.000.000",
                "--protocol",
                "SIX-STATE",
                "--qber",
                "0,025")
            .clean();
    assertThat(run.out())
        .contains(
            "keyrate.rate.RateModel",
            Run.of("rate --n 1e6 --protocol six-state").out().lines().findFirst().orElseThrow())
        .doesNotContain("] javafx.");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void windowWithNoDisplayPointsToReproduce() throws Exception {
    Run.process(folder, List.of()).refused(1, "no display", "reproduce");
  }
}
