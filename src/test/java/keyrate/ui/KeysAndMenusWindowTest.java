package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import keyrate.chart.Theme;
import keyrate.figure.Figure;
import keyrate.lesson.BuiltInLesson;
import keyrate.lesson.LessonStep;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.ui.plot.PlotView;
import keyrate.ui.widgets.Dialogs;
import org.junit.jupiter.api.Test;

class KeysAndMenusWindowTest extends WindowFixture {
  private void shortcut(KeyCode key) {
    robot.push(new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN));
    settle();
  }

  private Node focused() {
    return onFx(() -> stage.getScene().getFocusOwner());
  }

  private void tabTo(String id) {
    for (int i = 0; i < 80 && !id.equals(focused().getId()); i++) {
      robot.type(KeyCode.TAB);
    }
    assertThat(focused().getId()).isEqualTo(id);
  }

  private Tab openedTab() {
    return this.<TabPane>find("#tabs").getSelectionModel().getSelectedItem();
  }

  @Test
  void keyboardAloneGoesThroughTheTourAndEveryTab() {
    tabTo("n-slider");
    robot.type(KeyCode.RIGHT);
    Scenario own = onFx(models.document::scenario);
    assertThat(own.values(QubitSchema.INSTANCE).get(Parameter.N)).isEqualTo(126_000);

    shortcut(KeyCode.T);
    for (LessonStep step : BuiltInLesson.TOUR.read().steps()) {
      settle();
      assertThat(text("#lesson-title")).contains(step.words().title());
      assertThat(openedTab().getText()).isEqualToIgnoringCase(step.setting().view().tab());
      if (step.guesses().isPresent()) {
        tabTo("lesson-guess-" + step.guesses().get().right());
        robot.type(KeyCode.SPACE);
        assertThat(focused().getId()).isEqualTo("lesson-act");
        robot.type(KeyCode.SPACE);
        settle();
        assertThat(text("#lesson-reply")).startsWith("You were right.");
      }
      robot.type(KeyCode.SPACE);
    }
    assertThat(onFx(models.document::scenario)).isEqualTo(own);

    List<Tab> tabs = this.<TabPane>find("#tabs").getTabs();
    for (int i = 0; i < tabs.size(); i++) {
      shortcut(KeyCode.valueOf("DIGIT" + (i + 1)));
      assertThat(openedTab()).isEqualTo(tabs.get(i));
      Node page = tabs.get(i).getContent();
      if (page.lookup("#many-runs") != null) {
        tabTo("many-runs");
        robot.type(KeyCode.SPACE);
        settle();
      }
      assertThat(((Label) page.lookup(".caption")).getText()).containsPattern("\\d");
      for (Node card : page.lookupAll(".plot-card").stream().filter(Node::isVisible).toList()) {
        tabTo(card.getId().replace("card-", "plot-"));
        assertThat(focused().getAccessibleText()).isNotBlank();
        robot.type(KeyCode.EQUALS);
        assertThat(onFx(((PlotView) card).view().zoomedProperty()::get) == null)
            .isEqualTo(card.getId().equals("card-formula"));
        robot.type(KeyCode.DIGIT0);
      }
    }
    assertThat(
            onFx(
                () ->
                    stage.getScene().getRoot().lookupAll("*").stream()
                        .filter(
                            node ->
                                node instanceof Control
                                    && node.isFocusTraversable()
                                    && node.getAccessibleText() == null)
                        .filter(
                            node -> !(node instanceof Labeled named && !named.getText().isEmpty()))
                        .toList()))
        .as("controls with no name")
        .isEmpty();
  }

  @Test
  void clickOnTheLandscapeSetsBothSliders() {
    openTab("landscape");
    robot.clickOn(onScreen(QubitFigures.LANDSCAPE, 0.2, 0.003));
    settle();
    assertThat(expected().gamma()).isCloseTo(0.2, withinPercentage(3));
    assertThat(this.<Slider>find("#delta_alpha-slider").getValue())
        .isCloseTo(Math.log10(0.003), within(0.02));
    assertThat(plotted(QubitFigures.SLICE_ALPHA, "today").get(0).getY())
        .isEqualTo(expected().rate());
  }

  @Test
  void hiddenTabsNeitherComputeNorDraw() {
    PlotView card = find("#card-keyrate");
    openTab("budget");
    Figure before = card.model().figure().valueProperty().get();
    long redraws = onFx(card.view()::redraws);
    type("#n-field", "1e7");
    assertThat(card.model().figure().valueProperty().get()).isSameAs(before);
    assertThat(onFx(card.view()::redraws)).isEqualTo(redraws);
    openTab("overview");
    assertThat(plotted(QubitFigures.KEYRATE, "today").get(0).getX()).isEqualTo(1e7);
  }

  @Test
  void paperMenuOpensAFigureWithItsSettings() {
    robot.clickOn("_Paper").clickOn("_7. Six-state key rate");
    settle();
    FigureKind<?> figure = PaperFigures.ALL.get(6).kind();
    assertThat(onFx(models.document::parameters)).isEqualTo(PaperFigures.ALL.get(6).settings());
    assertThat(plotted(figure, "petz").get(0).getY()).isCloseTo(0.1248704, within(1e-6));
    assertThat(plotted(figure, "published")).hasSize(6);
    type("#qber-field", "1%");
    assertThat(plotted(figure, "petz").get(0).getY()).isGreaterThan(0.2);
    assertThat(plotted(figure, "published")).isEmpty();
  }

  @Test
  void pinUndoRedoAndResetHaveShortcuts() {
    robot.drag(this.<Node>find("#qber-slider .thumb")).dropBy(30, 0);
    Scenario moved = onFx(models.document::scenario);
    shortcut(KeyCode.P);
    assertThat(plotted(QubitFigures.KEYRATE, "pin1-optimised")).isNotEmpty();
    shortcut(KeyCode.R);
    assertThat(onFx(models.document::scenario)).isEqualTo(Subjects.START);
    shortcut(KeyCode.Z);
    shortcut(KeyCode.Z);
    assertThat(onFx(models.document::scenario)).isEqualTo(moved);
    shortcut(KeyCode.Z);
    assertThat(onFx(models.document::scenario)).isEqualTo(Subjects.START);
    robot.clickOn("_Edit").clickOn("_Redo");
    assertThat(onFx(models.document::scenario)).isEqualTo(moved);
  }

  @Test
  void undoInAFieldTakesBackTheTypingAndThenTheStep() {
    type("#n-field", "1e7");
    robot.write("7");
    assertThat(typed("#n-field")).isNotEqualTo("1e7");
    shortcut(KeyCode.Z);
    assertThat(typed("#n-field")).isEqualTo("1e7");
    assertThat(stage.getTitle()).startsWith("*Untitled");
    shortcut(KeyCode.Z);
    assertThat(typed("#n-field")).isEqualTo("1e5");
    assertThat(onFx(models.document::scenario)).isEqualTo(Subjects.START);
    assertThat(stage.getTitle()).startsWith("Untitled");
  }

  @Test
  void everyMenuItemHasALetterAndNoneIsUsedTwice() {
    for (Menu menu : this.<MenuBar>find(".menu-bar").getMenus()) {
      assertThat(menu.getItems())
          .filteredOn(item -> !(item instanceof SeparatorMenuItem))
          .extracting(
              item -> item.getText().replaceFirst(".*_(.).*", "$1").toUpperCase(Locale.ROOT))
          .isNotEmpty()
          .allMatch(key -> key.length() == 1)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void tourIsOfferedOnceAndTheWindowComesBackAsItWas() throws IOException {
    quit();
    Files.delete(settings.resolve("preferences.json"));
    openWindow();
    assertThat(this.<Node>find("#tour-offer").isVisible()).isTrue();
    shortcut(KeyCode.D);
    type("#n-field", "3e7");
    robot.interact(() -> stage.setWidth(1333));
    until(() -> stage.getScene().getWidth() == 1333);
    quit();
    openWindow();
    assertThat(this.<Node>find("#tour-offer").isVisible()).isFalse();
    assertThat(models.appearance.theme()).isEqualTo(Theme.DARK);
    assertThat(stage.getScene().getWidth()).isEqualTo(1333);
    assertThat(expected().n()).isEqualTo(30_000_000);
  }

  @Test
  void helpHasTheGlossaryAndCreditsThePaper() {
    robot.clickOn("_Help").clickOn("_Glossary");
    until(() -> robot.lookup(Parameter.GAMMA.wording().help()).tryQuery().isPresent());
    robot.interact(() -> robot.lookup("#glossary").query().getScene().getWindow().hide());
    robot.interact(() -> Dialogs.about(stage));
    until(
        () ->
            robot.lookup(".dialog-pane .label").queryAllAs(Label.class).stream()
                .anyMatch(label -> String.valueOf(label.getText()).contains("Goh Jun Hui")));
  }

  @Test
  void processThatIsToldToStopKeepsItsLastChange() {
    Scenario changed =
        Subjects.START.with(
            QubitSchema.INSTANCE,
            Subjects.START.values(QubitSchema.INSTANCE).with(Parameter.N, 777_777L));
    // The window's own thread is busy meanwhile, so the autosave cannot be what wrote it.
    robot.interact(
        () -> {
          models.document.edit(changed);
          CompletableFuture.runAsync(models.exit::rescue).join();
          assertThat(ScenarioFile.read(settings.resolve("last.keyrate"), notice -> {}))
              .isEqualTo(changed);
        });
  }
}
