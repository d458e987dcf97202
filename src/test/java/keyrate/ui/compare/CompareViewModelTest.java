package keyrate.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import keyrate.entropy.Protocol;
import keyrate.figure.Figure;
import keyrate.figure.Series;
import keyrate.figure.draw.OwnWords;
import keyrate.link.figure.LinkSweeps;
import keyrate.link.subject.LinkSubject;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitSweeps;
import keyrate.rate.Parameter;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Sweep;
import keyrate.subject.sweep.Suggestions;
import keyrate.subject.sweep.Varied;
import keyrate.text.Schema;
import keyrate.ui.ModelFixture;
import keyrate.ui.compare.CompareViewModel.Pick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareViewModelTest extends ModelFixture {
  private static void pick(List<Pick> picks, String name) {
    picks.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow().action().run();
  }

  private Sweep sweep() {
    return QubitSweeps.INSTANCE.in(models.document.scenario());
  }

  private Figure shown() {
    return models
        .compare
        .chosenProperty()
        .get()
        .build(models.document.scenario(), new ResultCache(), Work.onAllCores());
  }

  private void type(SweepField field, String text) {
    field.text.set(text);
    field.commit();
  }

  @Test
  void firstExampleHasAHundredTangentsAndIsOneStepToUndo() {
    pick(models.compare.examples(), "What security costs");
    models.document.undo();
    assertThat(models.document.scenario()).isEqualTo(Subjects.START);
    models.compare.examples().get(0).action().run();
    assertThat(models.document.parameters().get(Parameter.TANGENTS)).isEqualTo(100);
    assertThat(shown().series()).extracting(Series::label).containsExactly("BB84", "Six-state");
    assertThat(shown().context()).isEmpty();
  }

  @Test
  void everyExampleDraws() {
    for (Pick example : models.compare.examples()) {
      example.action().run();
      assertThat(shown().problems()).as(example.name()).isEmpty();
      assertThat(shown().series()).isNotEmpty();
    }
  }

  @Test
  void everyParameterComesWithValuesThatItAllows() {
    Subjects.sweeps().forEach(subject -> checkSuggestions(subject.schema()));
  }

  private static <V> void checkSuggestions(Schema<V> schema) {
    V values = schema.defaults();
    for (String key :
        Varied.keysOf(schema).stream().filter(one -> !one.equals(QubitSchema.ALPHA)).toList()) {
      assertThat(Varied.each(schema, values, Suggestions.list(schema, key, values)).values())
          .as(key)
          .hasSizeGreaterThan(1);
      if (Varied.isNumber(schema.parameter(key))) {
        assertThat(Varied.x(schema, values, Suggestions.range(schema, key, values), 5).values())
            .as(key)
            .hasSize(5);
      }
    }
  }

  @Test
  void changingAnExampleMakesItTheUsersOwnSweep() {
    pick(models.compare.examples(), "How many tangents are enough");
    assertThat(models.document.scenario()).isEqualTo(Subjects.START);
    pick(models.compare.results(), "Key length");
    assertThat(sweep())
        .isEqualTo(new Sweep("tangents=2..1000", "placement=uniform,adaptive", "key_length"));
    assertThat(models.compare.chosenProperty().get().name()).isEqualTo("sweep");
  }

  @Test
  void badTextChangesNothingAndUndoCoversGoodText() {
    type(models.compare.range, "1e9..1e3");
    assertThat(models.compare.range.error.get()).contains("backwards");
    assertThat(models.document.scenario()).isEqualTo(Subjects.START);
    type(models.compare.range, "1e4..1e6");
    assertThat(sweep().x()).isEqualTo("n=1e4..1e6");
    models.edits.undo();
    assertThat(models.compare.range.text.get()).isEqualTo("1e3..1e9");
    assertThat(models.tabs.savedName()).isEqualTo("sweep");
  }

  @Test
  void linksParameterBringsTheLinksSidePanel() {
    models.tabs.select("compare");
    pick(models.compare.axes().get("Link"), "Distance");
    assertThat(models.tabs.subject().getValue()).isEqualTo(LinkSubject.INSTANCE);
    assertThat(LinkSweeps.INSTANCE.in(models.document.scenario()))
        .isEqualTo(new Sweep("distance=0..400", "", "bits_per_second"));
  }

  @Test
  void parameterWithNoEffectLeavesAPlotThatSaysWhy() {
    pick(models.compare.axes().get("Qubit protocol"), "Grid size");
    assertThat(shown().series()).isEmpty();
    assertThat(shown().problemSummary()).contains("no effect", "refined");
  }

  @Test
  void wordsForOneAxisLeaveWithItAndComeBackWithIt() {
    ObjectProperty<OwnWords> words =
        models.document.viewpoints().of(QubitSweeps.INSTANCE.figure()).words();
    words.set(OwnWords.NONE.with(OwnWords.X, "Block size"));
    type(models.compare.range, "1e4..1e6");
    assertThat(words.get()).isNotEqualTo(OwnWords.NONE);
    pick(models.compare.axes().get("Qubit protocol"), "Security ε");
    assertThat(words.get()).isEqualTo(OwnWords.NONE);
    models.edits.undo();
    assertThat(words.get().texts()).containsValue("Block size");
  }

  @Test
  void pinGivesEachCurveANamedTwinUnlessItDiffersOnlyInWhatIsSwept() {
    type(models.compare.steps, "3");
    models.comparisons.pin();
    models.editor.set(Parameter.PROTOCOL, Protocol.SIX_STATE);
    assertThat(shown().series()).extracting(Series::label).containsExactly("BB84", "Six-state");
    models.editor.set(Parameter.QBER, 0.05);
    assertThat(shown().series())
        .extracting(Series::label)
        .containsExactly(
            "BB84, T = 0.05", "Six-state, T = 0.05", "BB84, T = 0.025", "Six-state, T = 0.025");
    assertThat(shown().series()).extracting(Series::style).doesNotHaveDuplicates();
    assertThat(shown().settings()).contains("best");
    models.editor.set(Parameter.QBER, 0.2);
    models.editor.change(models.editor.values().at(0.1, 0.01));
    assertThat(shown().series())
        .extracting(one -> one.label().endsWith(": no key"))
        .containsExactly(true, true, false, false);
    models.comparisons.pin();
    models.editor.change(models.editor.optimal());
    assertThat(shown().settings()).doesNotContain("best");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"tab": "convergence"}                                                 | tangent-convergence
          {"tab": "convergence", "plots": {"grid-convergence": {"hidden": []}}}  | grid-convergence
          {"tab": "compare"}                                                     | qber
          {"tab": "bounds"}                                                      | bounds
          {"tab": "link-sweep"}                                                  | link-sweep
          """)
  void scenarioOpensOnItsPlot(String view, String figure) throws IOException {
    models.files.open(
        Files.writeString(
            folder.resolve("old.keyrate"), "{\"format\": 1, \"view\": " + view + "}"));
    assertThat(models.tabs.selectedProperty().get().id).isEqualTo("compare");
    assertThat(models.tabs.savedName()).isEqualTo(figure);
  }
}
