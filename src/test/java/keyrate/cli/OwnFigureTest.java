package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The user's words, hidden series and zoom, on the command line. */
class OwnFigureTest {
  private static final String WORDS = "=a_{b} & 100% <i>";

  @TempDir Path folder;

  private String svg(String line, Object... more) throws IOException {
    Path file = folder.resolve("figure.svg");
    Run.of(line + " --out " + file, more).clean();
    return Files.readString(file).replaceFirst("(?s)<metadata.*</metadata>", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--title", "--x-label", "--y-label"})
  void wordsStayText(String option) throws IOException {
    assertThat(svg("figure keyrate", option, WORDS)).contains("=a_{b} &amp; 100% &lt;i&gt;");
    Path pdf = folder.resolve("figure.pdf");
    Run.of("figure keyrate --out " + pdf, option, WORDS).clean();
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(document).replaceAll("\\s", ""))
          .contains(WORDS.replace(" ", ""));
    }
  }

  @Test
  void pictureIsDrawnAgainAsItWasSaved() throws IOException {
    String first = svg("figure keyrate --hide fixed --title Mine");
    Path saved = Files.copy(folder.resolve("figure.svg"), folder.resolve("saved.svg"));
    assertThat(first).contains("Mine", "tight").doesNotContain("current γ");
    assertThat(svg("figure keyrate --as-saved --scenario " + saved)).isEqualTo(first);
    assertThat(svg("figure keyrate --scenario " + saved))
        .contains("current γ")
        .doesNotContain("Mine");
  }

  @Test
  void savedViewHasItsZoomAndLegend() throws IOException {
    Path saved =
        Files.writeString(
            folder.resolve("saved.keyrate"),
            """
            {"format": 1, "view": {"plots": {"keyrate": {"x": [1e4, 1e6], "y": [0.3, 0.6], "hidden": ["tight"],
              "words": {"legend optimised": "ours"}}}}}\
            """);
    assertThat(svg("figure keyrate --as-saved --scenario " + saved))
        .contains(">ours<")
        .doesNotContain("best γ", "tight", "10¹⁴");
  }

  @Test
  void slipsAreNamed() {
    Run.of("figure keyrate --as-saved --out -").refused(2, "--scenario");
    assertThat(Run.piped("", "figure keyrate --hide tigth --out -").err())
        .contains("ignored", "tigth", "\"tight\"");
  }

  @Test
  void simpleCsvHasXAndAColumnForEachVisibleCurve() {
    List<Map<String, String>> rows =
        Run.piped("", "figure keyrate --simple --hide fixed,tight --out -").clean().rows();
    assertThat(rows.get(0)).containsExactly(Map.entry("n", "100"), Map.entry("best γ and α", "0"));
    assertThat(rows)
        .contains(
            Map.of(
                "n",
                "1000000",
                "best γ and α",
                Run.of("rate --n 1e6 --format csv").row().get("rate")));
    Run.of("figure landscape --simple --out -").refused(2, "no curve");
  }

  @Test
  void latexTableRoundsRatesDownAndKeepsWordsAsText() {
    Run run =
        Run.piped(
            "",
            "figure keyrate --hide fixed,tight --format tex --out -",
            "--x-label",
            "[\\input{x} 5% a_b 10⁻¹²",
            "--title",
            "two\nlines");
    assertThat(run.clean().out().lines())
        .contains(
            "% two lines",
            "{[\\textbackslash{}input\\{x\\} 5\\% a\\_b 10$^{-12}$} & {best $\\gamma$ and"
                + " $\\alpha$} \\\\",
            "$100$ & $0$ \\\\",
            // The rate is 0.592358.
            "$10^{6}$ & $0.5923$ \\\\");
  }
}
