package keyrate.figure.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import keyrate.rate.Parameter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A system may have no font for a symbol, and then shows an empty box. */
class FontCoverageTest {
  private static final Path SOURCE = Path.of("src/main");

  /** Symbols that a file only reads, draws as a shape, or writes for another program to show. */
  private static final Map<String, String> NEVER_SET =
      Map.of(
          "Names.java", "（）％",
          "TypedNumber.java", "⋅",
          "Units.java", "⊥",
          "Lookalike.java", "⊥",
          "Parameter.java", "⊥",
          "MathLine.java", "⊥",
          "FormulaFigure.java", "⊥",
          "report.md", "⊥");

  @ParameterizedTest
  @EnumSource(Face.Style.class)
  void bundledFontHasEverySymbolOfOurOwn(Face.Style style) throws IOException, FontFormatException {
    Font font;
    try (InputStream in = style.resource().openStream()) {
      font = Font.createFont(Font.TRUETYPE_FONT, in);
    }
    List<Path> files;
    try (Stream<Path> all = Files.walk(SOURCE)) {
      files =
          all.filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".ttf"))
              .toList();
    }
    assertThat(files).hasSizeGreaterThan(300);
    for (Path file : files) {
      String exempt = NEVER_SET.getOrDefault(file.getFileName().toString(), "");
      String text = Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/|(?m)^ *// [^\\n]*", "");
      assertThat(
              text.codePoints()
                  .filter(c -> c > '~' && !font.canDisplay(c) && exempt.indexOf(c) < 0)
                  .mapToObj(Character::toString))
          .as("%s", file)
          .isEmpty();
    }
    // A parameter's other names are only read, but its wording is shown.
    assertThat(Parameter.all()).allMatch(one -> font.canDisplayUpTo(one.wording().toString()) < 0);
  }
}
