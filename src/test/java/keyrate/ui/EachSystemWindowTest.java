package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import keyrate.rate.Parameter;
import keyrate.scenario.Subjects;
import keyrate.ui.widgets.Dialogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys and menus that depend on the system, as each of the three has them. */
@ParameterizedClass(name = "{0}")
@CsvSource({"Linux,_Quit,false", "Windows 11,E_xit,false", "Mac OS X,,true"})
class EachSystemWindowTest extends WindowFixture {
  private static final String SYSTEM = "keyrate.os";

  private final String system;
  private final String exit;
  private final boolean mac;

  EachSystemWindowTest(String system, String exit, boolean mac) {
    this.system = system;
    this.exit = exit;
    this.mac = mac;
  }

  @BeforeParameterizedClassInvocation
  static void become(String system) {
    System.setProperty(SYSTEM, system);
  }

  @AfterParameterizedClassInvocation(injectArguments = false)
  static void stop() {
    System.clearProperty(SYSTEM);
  }

  private void push(KeyCode usual, KeyCode onMac) {
    if (mac) {
      robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, onMac);
    } else {
      robot.type(usual);
    }
  }

  @Test
  void presentationShowsOnePlotWithLargerText() {
    Label headline = find("#headline-detail");
    double size = onFx(headline::getFont).getSize();
    push(KeyCode.F11, KeyCode.F);
    until(() -> stage.isFullScreen() && headline.getFont().getSize() > 1.2 * size);
    assertThat(isShown("#card-keyrate")).isFalse();
    push(KeyCode.F11, KeyCode.F);
    until(() -> !stage.isFullScreen() && headline.getFont().getSize() == size);
    assertThat(isShown("#card-keyrate")).isTrue();
  }

  @Test
  void glossaryHasAKey() {
    push(KeyCode.F1, KeyCode.G);
    until(() -> robot.lookup("#glossary").tryQuery().isPresent());
  }

  @Test
  void redoHasTheSystemsOwnKeys() {
    type("#n-field", "1e7");
    robot.push(KeyCode.SHORTCUT, KeyCode.Z);
    until(() -> models.document.scenario().equals(Subjects.START));
    robot.push(
        system.startsWith("Windows")
            ? new KeyCode[] {KeyCode.SHORTCUT, KeyCode.Y}
            : new KeyCode[] {KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z});
    until(() -> models.document.parameters().get(Parameter.N) == 10_000_000);
  }

  /** A Mac draws the menus itself, with its own Quit, and has no Alt letters. */
  @Test
  void menusAreReachedAsOnTheSystem() {
    if (mac) {
      robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT5);
    } else {
      robot.push(KeyCode.ALT, KeyCode.V).type(KeyCode.B);
    }
    until(() -> models.tabs.selectedProperty().get().id.equals("budget"));
    assertThat(this.<MenuBar>find(".menu-bar").getMenus().get(0).getItems())
        .last()
        .extracting(MenuItem::getText)
        .isEqualTo(mac ? "Save _Certificate…" : exit);
  }

  @Test
  void dialogBlocksAFullScreenWindowButTheGlossaryDoesNot() {
    push(KeyCode.F11, KeyCode.F);
    until(stage::isFullScreen);
    Runnable typeKey =
        () ->
            stage
                .getScene()
                .getRoot()
                .fireEvent(
                    new KeyEvent(
                        KeyEvent.KEY_TYPED,
                        "d",
                        "",
                        KeyCode.UNDEFINED,
                        false,
                        false,
                        false,
                        false));
    List<String> heard = new CopyOnWriteArrayList<>();
    robot.interact(
        () -> {
          stage
              .getScene()
              .addEventFilter(KeyEvent.KEY_TYPED, event -> heard.add(event.getCharacter()));
          Dialog<?> question = Dialogs.dialog(stage, "Question", new Label("Well?"));
          Dialog<?> second = Dialogs.dialog(stage, "Another", new Label("And?"));
          question.show();
          second.show();
          typeKey.run();
          question.close();
          typeKey.run();
          heard.add("closed");
          second.close();
          Dialogs.beside(stage, "Help", new Label("Words")).show();
          typeKey.run();
        });
    assertThat(heard).containsExactly("closed", "d");
  }
}
