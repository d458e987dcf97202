package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import keyrate.Tables;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceTest {
  @TempDir static Path folder;

  @BeforeAll
  static void reproduce() {
    Run.of("reproduce --out", folder.resolve("new/figures")).clean();
  }

  private static String read(String name) throws IOException {
    return Files.readString(folder.resolve("new/figures").resolve(name));
  }

  private static double value(String figure, String series, String x, String at, String y)
      throws IOException {
    return Tables.parse(read(figure + ".csv")).stream()
        .filter(row -> row.get("series").equals(series) && row.get(x).equals(at))
        .mapToDouble(row -> Tables.number(row, y))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void writesNineWhitePicturesWithTheirData() throws IOException {
    assertThat(folder.resolve("new/figures").toFile().list()).hasSize(19);
    for (int i = 1; i <= 9; i++) {
      assertThat(ImageIO.read(folder.resolve("new/figures/fig" + i + ".png").toFile()).getRGB(0, 0))
          .isEqualTo(0xffffffff);
      assertThat(read("fig" + i + ".csv")).contains("\npublished");
    }
  }

  @Test
  void computedCurvesMeetThePublishedValues() throws IOException {
    assertThat(value("fig1", "computed", "tangents", "10", "rate"))
        .isCloseTo(0.5620208, within(1e-6));
    assertThat(value("fig2", "computed", "grid", "40", "rate")).isCloseTo(0.6341640, within(1e-6));
    assertThat(value("fig3", "computed", "n", "100000", "rate")).isBetween(0.526, 0.52904);
    assertThat(value("fig4", "original", "n", "1000", "rate")).isCloseTo(0.00993399, within(1e-6));
    assertThat(value("fig5", "best", "n", "1000000", "delta_alpha"))
        .isCloseTo(0.00183074, within(1e-8));
    assertThat(value("fig7", "petz", "n", "10000000", "rate"))
        .isCloseTo(0.6716053670, within(1e-9));
    assertThat(value("fig9", "best", "n", "10000000", "gamma"))
        .isLessThan(value("fig9", "published", "n", "10000000", "gamma"));
  }

  @Test
  void reportExplainsEachDisagreementAndEndsWithTheGains() throws IOException {
    String report = read("report.md");
    assertThat(report)
        .contains(
            "a better cell 4 times",
            "`petz` at n = 1e7",
            "On their cells we get -0.367 log₁₀ n + 0.593",
            "full grid -0.369 log₁₀ n + 0.601",
            "0.6716053669 and `sandwiched-down` 0.671605365",
            "`ansatz` gives 0.1255");
    assertThat(report.substring(report.lastIndexOf("## ")))
        .contains("`tight` and `exact`", "0.0979482315", "0.1583773509");
  }
}
