package keyrate.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import keyrate.Scenarios;
import keyrate.figure.Figure;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.canvas.RichText;
import keyrate.figure.draw.Look;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the three formats to the same geometry and text. */
@Tag("slow")
class PictureFormatTest {
  private static final String LABEL = "实验室 <a> & fi\u200d \"β\" \\u0041";
  private static final Scenario SCENARIO =
      Scenarios.of(
          Subjects.START.values(QubitSchema.INSTANCE),
          List.of(Subjects.START.values(QubitSchema.INSTANCE).with(Parameter.QBER, 0.06)),
          List.of(new Overlay(LABEL, List.of(new Point(1e4, 0.2), new Point(1e6, 0.4)))));
  private static final ResultCache CACHE = new ResultCache();
  private static final PictureLayout PICTURE = PictureLayout.sized(900, 600, 1, false);

  @TempDir Path folder;

  static List<FigureKind<?>> kinds() {
    return Subjects.figures();
  }

  private static String embedded() {
    return ScenarioFile.embedded(SCENARIO, "keyrate", notice -> {});
  }

  private Path write(PictureFormat format, Figure figure) {
    Path file = folder.resolve("f." + format);
    format.write(file, figure, PICTURE, PictureFormatTest::embedded, notice -> {});
    return file;
  }

  private static Figure figure(FigureKind<?> kind) {
    return kind.build(SCENARIO, CACHE, Work.onAllCores());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void formatsAgree(FigureKind<?> kind) throws Exception {
    Figure figure = figure(kind);
    BufferedImage png = ImageIO.read(write(PictureFormat.PNG, figure).toFile());
    ReadSvg svg = new ReadSvg(write(PictureFormat.SVG, figure));
    try (PDDocument pdf = Loader.loadPDF(write(PictureFormat.PDF, figure).toFile())) {
      ReadPdf read = new ReadPdf(pdf.getPage(0));
      assertThat(read.text())
          .isEqualTo(svg.text())
          .contains(RichText.plain(figure.title()))
          .contains(
              switch (kind.name()) {
                // A caption names only the settings on which its figure depends.
                case "attacks" -> List.of("BB84", "θ = 30");
                case "hashing" -> List.of("θ = 30");
                default -> List.of("BB84", "ε = 10⁻¹⁰");
              });
      assertThat(read.corners()).hasSameSizeAs(svg.corners());
      for (int i = 0; i < svg.corners().size(); i++) {
        assertThat(read.corners().get(i).distance(svg.corners().get(i))).isLessThan(0.03);
      }
      assertThat(read.fonts()).isNotEmpty().allMatch(PDFont::isEmbedded);
      assertThat(read.images())
          .isEqualTo(svg.images())
          .isEqualTo(kind.equals(QubitFigures.LANDSCAPE) ? 2 : 0);
      assertThat(read.fonts().stream().anyMatch(PDType3Font.class::isInstance))
          .as("only the user's label is outside our font")
          .isEqualTo(kind.equals(QubitFigures.KEYRATE));
      assertThat(worstBlock(png, new PDFRenderer(pdf).renderImageWithDPI(0, 96))).isLessThan(0.12);
    }
  }

  /**
   * Returns the largest difference in mean brightness between blocks, which forgives only
   * antialiasing.
   */
  private static double worstBlock(BufferedImage first, BufferedImage second) {
    double worst = 0;
    for (int left = 0; left + 13 < first.getWidth(); left += 12) {
      for (int top = 0; top + 13 < first.getHeight(); top += 12) {
        double sum = 0;
        for (int i = 0; i < 144; i++) {
          sum +=
              ((first.getRGB(left + i % 12, top + i / 12) >> 8) & 0xff)
                  - ((second.getRGB(left + i % 12, top + i / 12) >> 8) & 0xff);
        }
        worst = Math.max(worst, Math.abs(sum) / 144 / 255);
      }
    }
    return worst;
  }

  @Test
  void labelsStayTextAndPicturesReopen() throws Exception {
    Figure figure = figure(QubitFigures.KEYRATE);
    assertThat(new ReadSvg(write(PictureFormat.SVG, figure)).text())
        .contains(LABEL, "T = 0.025", "T = 0.06");
    for (PictureFormat format : List.of(PictureFormat.PNG, PictureFormat.SVG)) {
      assertThat(ScenarioFile.read(write(format, figure), notice -> {})).isEqualTo(SCENARIO);
    }
    assertThatThrownBy(() -> ScenarioFile.read(write(PictureFormat.PDF, figure), notice -> {}))
        .hasMessageContaining("is a PDF");
  }

  private static Figure named(String name) {
    return QubitFigures.KEYRATE.build(
        Subjects.START.plus(List.of(new Overlay(name, List.of(new Point(1e4, 0.2))))),
        CACHE,
        Work.onAllCores());
  }

  private BufferedImage renderedPdf(Figure figure) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(PictureFormat.PDF, figure).toFile())) {
      return new PDFRenderer(pdf).renderImageWithDPI(0, 96);
    }
  }

  @Test
  void rightToLeftNameRunsThatWayInAnSvg() throws Exception {
    String name = "ניסוי A מול B";
    String text = new ReadSvg(write(PictureFormat.SVG, named(name))).text();
    Bidi order = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
    // At level 0, B would stand to the right of the words before it.
    assertThat(order.getLevelAt(text.indexOf(name) + name.indexOf('B'))).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "ניסוי ראשון, ןושאר יוסינ",
    "السلام, مالسلا",
    "ניסוי 25, 25 יוסינ",
    "lab חיפה, lab הפיח"
  })
  void rightToLeftNameCopiesOutOfAPdfAsItWasTyped(String name, String fromTheLeft)
      throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(PictureFormat.PDF, named(name)).toFile())) {
      // Poppler and pdf.js turn round whatever they find, so the glyphs must go from the left.
      assertThat(new ReadPdf(pdf.getPage(0)).text()).contains(fromTheLeft);
      assertThat(new PDFTextStripper().getText(pdf)).contains(name);
    }
  }

  @Test
  void nameWithMoreCharactersThanAFontHasCodesIsWholeInAPdf() throws IOException {
    // Each of these becomes a letter and two points.
    Figure figure = named("\ufb2c".repeat(90));
    Path file = folder.resolve("wide.pdf");
    PictureLayout wide = PictureLayout.sized(3000, 600, 1, false);
    PictureFormat.PDF.write(file, figure, wide, PictureFormatTest::embedded, notice -> {});
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      assertThat(new ReadPdf(pdf.getPage(0)).text()).contains("\u05c1\u05bc\u05e9".repeat(90));
    }
  }

  @Test
  void looseAccentsStandOverTheirLettersInAPdf() throws IOException {
    assertThat(worstBlock(renderedPdf(named("E\u0301mile")), renderedPdf(named("Émile")))).isZero();
    // These have no composed form, so only a shaped glyph can place them.
    try (PDDocument pdf = Loader.loadPDF(write(PictureFormat.PDF, named("Q\u0303")).toFile())) {
      ReadPdf read = new ReadPdf(pdf.getPage(0));
      assertThat(read.text()).contains("Q\u0303");
      assertThat(read.fonts()).hasAtLeastOneElementOfType(PDType3Font.class);
    }
  }

  @ParameterizedTest
  @EnumSource
  void characterThatNoFontHasIsNamed(PictureFormat format) {
    List<String> notices = new ArrayList<>();
    // Unicode leaves U+0378 unassigned.
    for (String name : List.of("Müller β", "lab \u0378")) {
      format.write(
          folder.resolve("f"), named(name), PICTURE, PictureFormatTest::embedded, notices::add);
    }
    assertThat(notices).singleElement().asString().contains("No font", "\"lab \u0378\"");
  }

  @Test
  void svgNeverLoadsWhatItRefersTo() throws IOException {
    Path other = Files.writeString(folder.resolve("other.json"), "{\"format\": 1}");
    Path svg =
        Files.writeString(
            folder.resolve("f.svg"),
            "<!DOCTYPE svg [<!ENTITY x SYSTEM '"
                + other.toUri()
                + "'>]><svg><scenario xmlns='"
                + Embedded.XML_NAMESPACE
                + "'>&x;</scenario></svg>");
    assertThatThrownBy(() -> ScenarioFile.read(svg, notice -> {})).hasMessageContaining("damaged");
  }

  @Test
  void columnIsAsWideAsAJournalsAndItsTextCanBeRead() {
    PictureLayout column = PictureSize.COLUMN.picture(figure(QubitFigures.GAP), false);
    assertThat(2.54 * column.pixelWidth() / column.dpi()).isCloseTo(8.6, within(0.02));
    assertThat(0.75 * new Look(false, column.textSize()).small().size()).isGreaterThan(7);
  }
}
