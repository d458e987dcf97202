package keyrate.ui.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import keyrate.Keyrate;
import keyrate.curve.ExampleCurve;
import keyrate.entropy.Protocol;
import keyrate.qubit.OwnProtocol;
import keyrate.qubit.subject.QubitSummary;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.scenario.Subjects;
import keyrate.ui.ModelFixture;
import org.junit.jupiter.api.Test;

class CurveViewModelTest extends ModelFixture {
  private void type(String text) {
    models.curve.text.set(text);
    models.curve.commit();
  }

  private String inUse() {
    return models.document.parameters().get(Parameter.CURVE).toString();
  }

  @Test
  void ownCurveStartsAsTheProtocolInUseAndComesBack() {
    models.curve.protocol.set(Protocol.SIX_STATE);
    long key = models.editor.headline().value().orElseThrow().result().keyLength();
    models.curve.protocol.set(OwnProtocol.OWN);
    QubitSummary headline = models.editor.headline().value().orElseThrow();
    assertThat(headline.result().keyLength()).isEqualTo(key);
    assertThat(headline.badge()).contains("minimum proved", "physics is yours");
    type(ExampleCurve.QUDIT.text());
    models.curve.protocol.set(Protocol.BB84);
    assertThat(models.document.scenario()).isEqualTo(Subjects.START);
    models.curve.protocol.set(OwnProtocol.OWN);
    assertThat(inUse()).isEqualTo(ExampleCurve.QUDIT.text());
  }

  @Test
  void errorIsPlacedAndTheLastGoodCurveStays() {
    models.curve.load(ExampleCurve.BB84);
    type("d = 2\nH = d - x");
    assertThat(models.curve.fault.get().index()).isEqualTo(14);
    assertThat(inUse()).isEqualTo(ExampleCurve.BB84.text());
    models.edits.undo();
    assertThat(models.curve.text.get()).isEqualTo(ExampleCurve.BB84.text());
    assertThat(models.curve.fault.get()).isNull();
    type("from = 0.2\nH = 1");
    assertThat(models.curve.fault.get().message()).contains("threshold = 0.32");
  }

  @Test
  void thresholdComesAndGoesWithTheCurveThatBringsIt() {
    models.curve.load(ExampleCurve.CHSH);
    assertThat(models.document.parameters().get(Parameter.QBER)).isEqualTo(0.16);
    models.editor.set(Parameter.QBER, 0.17);
    type(ExampleCurve.CHSH.text() + "# more");
    assertThat(models.document.parameters().get(Parameter.QBER)).isEqualTo(0.17);
    models.curve.protocol.set(Protocol.BB84);
    assertThat(models.document.scenario()).isEqualTo(Subjects.START);
  }

  @Test
  void settingsThatACurveCannotHaveGiveWay() {
    models.editor.change(
        Keyrate.parameters(
            "n=1e9 method=tight gamma=0.01 delta_alpha=1e-8 points=0.01,0.9 ec_bits=5"));
    models.curve.load(ExampleCurve.CHSH);
    Parameters now = models.document.parameters();
    assertThat(now.get(Parameter.METHOD)).isEqualTo(Method.TANGENT);
    assertThat(now.get(Parameter.DELTA_ALPHA)).isEqualTo(1e-6);
    assertThat(now.get(Parameter.POINTS).values()).allMatch(q -> q > 0.146 && q < 0.25);
    assertThat(now.has(Parameter.EC_BITS)).isFalse();
  }

  @Test
  void droppedFileWithAnErrorOpensForMending() throws IOException {
    models.imports.drop(Files.writeString(folder.resolve("mine.curve"), "H = 1 - log(Q)\r\n"));
    assertThat(models.curve.text.get()).isEqualTo("H = 1 - log(Q)\n");
    assertThat(models.curve.fault.get().message()).contains("log2 or ln");
  }

  @Test
  void curveIsSavedWithTheScenario() {
    models.curve.load(ExampleCurve.BB84);
    models.curve.text.set(ExampleCurve.QUDIT.text());
    answers.files.add(folder.resolve("own.keyrate"));
    models.files.save();
    models.files.startNew();
    assertThat(models.curve.protocol.get()).isEqualTo(Protocol.BB84);
    models.files.open(folder.resolve("own.keyrate"));
    assertThat(models.curve.text.get()).isEqualTo(ExampleCurve.QUDIT.text());
    assertThat(models.document.modifiedProperty().get()).isFalse();
  }

  @Test
  void textWithAnErrorComesBackWithItsCurve() {
    models.curve.load(ExampleCurve.QUDIT);
    type("d = 5\nH = oops");
    models.curve.protocol.set(Protocol.BB84);
    models.curve.protocol.set(OwnProtocol.OWN);
    assertThat(models.curve.text.get()).endsWith("oops");
    models.lesson.startTour();
    models.lesson.leave();
    assertThat(models.curve.text.get()).endsWith("oops");
    assertThat(models.curve.fault.get().message()).contains("oops");
    assertThat(inUse()).isEqualTo(ExampleCurve.QUDIT.text());
  }
}
