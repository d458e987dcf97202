package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import keyrate.Keyrate;
import keyrate.RoundsFiles;
import keyrate.rate.Parameter;
import keyrate.text.Prose;
import org.junit.jupiter.api.Test;

class RoundsWindowTest extends WindowFixture {
  private Path drop(List<String[]> rounds) throws IOException {
    Path file = RoundsFiles.write(folder, rounds);
    robot.interact(() -> models.imports.drop(file));
    settle();
    return file;
  }

  private String own(String selector) {
    return text("#own-rounds " + selector);
  }

  private static String bits(Path file, String settings) {
    return Prose.count(Keyrate.key(file, settings).keyLength(), "key bit");
  }

  @Test
  void droppedRoundsTakeTheRunTabAndTheHeadlineUntilOneClick() throws IOException {
    String usual = text("#headline");
    List<String[]> rounds = RoundsFiles.honest(9000, 0.01);
    Path file = drop(rounds);

    assertThat(text("#headline")).isEqualTo(bits(file, "") + " from your 9,000 rounds");
    assertThat(text("#certified")).contains("unrefereed");
    assertThat(own("#run-verdict") + ". " + own("#run-reason"))
        .isEqualTo(Keyrate.key(file, "").toString());
    for (int i = 0; i < 20; i++) {
      Parent column = find("#own-rounds #round-" + (i + 1));
      assertThat(
              onFx(
                  () ->
                      column.getChildrenUnmodifiable().stream()
                          .skip(1)
                          .map(cell -> ((Label) cell).getText())
                          .toList()))
          .containsExactly(rounds.get(i));
      assertThat(
              onFx(
                  () ->
                      column
                          .getPseudoClassStates()
                          .contains(PseudoClass.getPseudoClass("dropped"))))
          .isEqualTo(!rounds.get(i)[0].equals(rounds.get(i)[2]));
    }
    openTab("budget");
    assertThat(text("#headline")).isEqualTo(usual);
    openTab("run");
    robot.interact(() -> models.editor.set(Parameter.EPSILON, 1e-20));
    settle();
    assertThat(text("#headline")).startsWith(bits(file, "epsilon=1e-20"));
    robot.interact(models.document::undo);
    robot.clickOn("#back-to-simulation");
    settle();
    assertThat(text("#headline")).isEqualTo(usual);
    assertThat(List.of(isShown("#channel"), isShown("#own-rounds"))).containsExactly(true, false);
  }

  @Test
  void anAnticorrelatedSourceIsMendedByATick() throws IOException {
    List<String[]> rounds = RoundsFiles.honest(9000, 0.01);
    String first = rounds.get(0)[0];
    rounds.forEach(round -> round[3] = round[2].equals(first) == round[3].equals("0") ? "1" : "0");
    Path file = drop(rounds);

    assertThat(text("#headline")).startsWith("No key");
    assertThat(own("#run-reason")).contains("in basis " + first);
    robot.clickOn("#flip-0");
    settle();
    assertThat(text("#headline")).startsWith(bits(file, "flip=" + first));
    assertThat(onFx(() -> models.rounds.command().text()))
        .endsWith("key \"rounds.csv\" --flip \"" + first + "\"");
  }

  @Test
  void theRoundsOutlastTheTourButNotANewScenario() throws IOException {
    drop(RoundsFiles.honest(52, 0));
    robot.interact(models.lesson::startTour);
    settle();
    assertThat(text("#headline")).contains("bits per round");
    robot.interact(models.lesson::leave);
    settle();
    assertThat(text("#headline")).isEqualTo("No key from your 52 rounds");
    robot.interact(models.files::startNew);
    settle();
    assertThat(isShown("#own-rounds")).isFalse();
  }

  @Test
  void aKeyInDoubtIsNotCalledCertified() throws IOException {
    drop(
        RoundsFiles.honest(9000, 0.01).stream()
            .sorted(Comparator.comparing(round -> round[0]))
            .toList());

    assertThat(text("#certified")).startsWith("in doubt");
    assertThat(own("#run-verdict")).endsWith("may not be secret");
  }

  @Test
  void aBadFileLeavesTheRoundsOnShow() throws IOException {
    drop(RoundsFiles.honest(52, 0));
    drop(List.<String[]>of(new String[] {"Z", "7", "Z", "0"}));

    assertThat(notices()).contains("row 2: Alice's bit must be 0 or 1");
    assertThat(text("#headline")).isEqualTo("No key from your 52 rounds");
  }
}
