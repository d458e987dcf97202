package keyrate.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import keyrate.Keyrate;
import keyrate.figure.Figure;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlossaryTest {
  @ParameterizedTest
  @CsvSource({
    "renyi,Rényi",
    "RÉNYI,Rényi",
    "sifting,Sifting",
    "Penalty,Penalty",
    "decoy,Decoy",
    "epsilon,Security",
    "ε,Security",
    "gamma,Test probability",
    "delta_alpha,Rényi order α − 1",
    "Q,True error rate",
    "q,Observed",
    "eve's best,Eve’s best Q",
    "μ₂,Decoy"
  })
  void aSearchPutsTheEntryOfThatNameFirst(String typed, String name) {
    assertThat(Glossary.matching(typed).get(0).name()).startsWith(name);
  }

  @Test
  void anEmptySearchHasAllAndAnOddOneNone() {
    assertThat(Glossary.matching(" ")).hasSizeGreaterThan(90);
    assertThat(Glossary.matching("\\E[(")).isEmpty();
  }

  @Test
  void everyGreekLetterOfEveryFigureLeadsToAnEntry() {
    for (FigureKind<?> kind : Subjects.figures()) {
      Figure figure = Keyrate.figure(kind.toString(), Keyrate.parameters("n=1e5"));
      String words = PlotHelp.words(figure) + " " + figure.caption() + " " + PlotHelp.of(kind);
      String linked = String.join(" ", Glossary.symbolsIn(words));
      words
          .codePoints()
          .filter(
              letter ->
                  Character.UnicodeScript.of(letter) == Character.UnicodeScript.GREEK
                      || letter == 'ℓ')
          .forEach(
              letter ->
                  assertThat(linked).as(kind.toString()).contains(Character.toString(letter)));
    }
    assertThat(Glossary.symbolsIn("Eve’s best Q isn’t T, and ν(1)/γ"))
        .containsExactlyInAnyOrder("Q", "T", "ν", "γ");
  }
}
