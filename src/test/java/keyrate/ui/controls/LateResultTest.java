package keyrate.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.Property;
import keyrate.rate.Parameter;
import keyrate.rate.Placement;
import keyrate.ui.Answers;
import keyrate.ui.Models;
import keyrate.ui.Steps;
import keyrate.ui.shell.ViewModels;
import keyrate.ui.tangents.TangentLabViewModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a control does while the result of the last change is still on its way. */
class LateResultTest {
  private final Steps steps = new Steps();
  @TempDir Path settings;
  private ViewModels models;
  private Property<Boolean> keepOptimal;

  @BeforeEach
  void moveFromALongRunToAShortOne() {
    models = Models.on(steps, settings, Optional.empty(), new Answers());
    keepOptimal = new ControlsViewModel<>(models.editor).keepOptimalProperty();
    models.editor.set(Parameter.N, 100_000_000L);
    steps.finish();
    models.editor.set(Parameter.N, 10_000L);
  }

  private long keyLength() {
    steps.finish();
    return models.editor.headline().value().orElseThrow().result().keyLength();
  }

  @Test
  void untickingHoldsTheBestValuesOfTheNewRun() {
    keepOptimal.setValue(false);
    assertThat(keyLength()).isEqualTo(3747);
    assertThat(models.editor.keepsOptimal(models.document.parameters())).isFalse();
    assertThat(keepOptimal.getValue()).isFalse();
  }

  @Test
  void tickingAgainOrMovingOnHoldsNothing() {
    keepOptimal.setValue(false);
    keepOptimal.setValue(true);
    steps.finish();
    models.editor.set(Parameter.N, 20_000L);
    keepOptimal.setValue(false);
    models.document.undo();
    assertThat(keyLength()).isEqualTo(3747);
    assertThat(models.editor.keepsOptimal(models.document.parameters())).isTrue();
    assertThat(keepOptimal.getValue()).isTrue();
  }

  @Test
  void settingGammaDoesNotFreezeTheOldOrder() {
    models.editor.set(Parameter.GAMMA, 0.15);
    assertThat(models.document.parameters().has(Parameter.DELTA_ALPHA)).isFalse();
    assertThat(keyLength()).isGreaterThan(3500);
  }

  @Test
  void restartOfTheWalkHoldsTheNewValues() {
    new TangentLabViewModel(models.editor, models.notices).restart();
    steps.finish();
    assertThat(models.document.parameters().get(Parameter.GAMMA)).isBetween(0.1, 0.3);
  }

  @Test
  void ownTangentsStartFromTheNewCount() {
    models.editor.set(Parameter.TANGENTS, 3L);
    models.editor.set(Parameter.PLACEMENT, Placement.CUSTOM);
    assertThat(models.document.parameters().get(Parameter.POINTS).values()).hasSize(3);
  }
}
