package keyrate.figure.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import keyrate.figure.Role;
import keyrate.figure.draw.Look;
import keyrate.figure.draw.Recording;
import keyrate.figure.draw.TitleBlock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RichTextTest {
  private static final Face FACE = new Face(Face.Style.REGULAR, 100);

  private static List<Typefaces.Piece> pieces(String name) {
    return Typefaces.pieces(RichText.label(name, Role.IMPORTED, FACE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ניסוי 1 מול ניסוי 2", "ניסוי A מול B", "تجربة 1 (QKD)"})
  void rightToLeftNameIsSetWhole(String name) {
    assertThat(pieces(name)).extracting(Typefaces.Piece::text).containsExactly(name);
  }

  @Test
  void fontChangesBetweenWholeLetters() {
    assertThat(pieces("lab 实\u0301验 室 q\u0303"))
        .extracting(Typefaces.Piece::text)
        .containsExactly("lab ", "实\u0301验 室 ", "q\u0303");
  }

  @Test
  void looseAccentIsCentredAboveItsCapital() {
    Rectangle2D bare = pieces("X").get(0).outline().shape().getBounds2D();
    Rectangle2D accented = pieces("X\u0303").get(0).outline().shape().getBounds2D();
    assertThat(accented.getCenterX()).isCloseTo(bare.getCenterX(), within(1.0));
    assertThat(accented.getMinY()).isLessThan(bare.getMinY() - 10);
  }

  @Test
  void textIsCutBetweenItsLettersAndKeepsItsScripts() {
    RichText cut = RichText.of("log_{10} of a long name", FACE).fitted(300, new Recording());
    assertThat(Typefaces.width(cut)).isBetween(250.0, 300.0);
    assertThat(cut.runs()).extracting(RichText.Run::text).startsWith("log", "10");
    assertThat(cut.runs().get(2).text()).startsWith(" of").endsWith("…");
  }

  @Test
  void cutTextKeepsItsWarningAndNoPartOfANumber() {
    Set<String> seen = new HashSet<>();
    for (int room = 700; room < 1600; room += 10) {
      seen.add(
          RichText.of("pin: γ = 1.25×10⁻¹², more (not certified)", FACE)
              .fitted(room, new Recording())
              .runs()
              .get(0)
              .text());
    }
    assertThat(seen)
        .contains("pin: γ =… (not certified)")
        .allMatch(
            text ->
                text.endsWith("(not certified)")
                    && text.contains("1") == text.contains("1.25×10⁻¹²"));
  }

  @Test
  void longTitleWrapsAndKeepsItsWarning() {
    String title = "Tangents under the entropy curve (not certified; currently no key)";
    Recording surface = new Recording();
    new TitleBlock(surface, new Look(false, 1), title, "", 300, 120).draw();
    assertThat(String.join(" ", surface.texts())).isEqualTo(title);
  }
}
