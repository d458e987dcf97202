package keyrate.ui.shell;

import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import keyrate.ui.curve.CurveView;
import keyrate.ui.document.Editor;
import keyrate.ui.headline.ComparisonsView;
import keyrate.ui.headline.HeadlineView;
import keyrate.ui.headline.ProgressView;
import keyrate.ui.headline.ProgressViewModel;
import keyrate.ui.help.GlossaryView;
import keyrate.ui.lesson.LessonView;
import keyrate.ui.link.CountsView;
import keyrate.ui.notice.NoticeView;
import keyrate.ui.plot.Spotlight;
import keyrate.ui.plot.TabSpec;
import keyrate.ui.run.RoundsView;
import keyrate.ui.tabs.TabsView;
import keyrate.ui.widgets.Widgets;

/** The whole window: menus, controls, headline, tabs and lesson. */
final class MainView extends BorderPane {
  MainView(Stage stage, ViewModels models) {
    TabsView tabs = new TabsView(models.tabs, tab -> Tabs.page(models, tab));
    HeadlineView words = new HeadlineView(models.headline, models.lesson.running());
    HBox.setHgrow(words, Priority.ALWAYS);
    Node pins = new ComparisonsView(models.comparisons);
    Widgets.showWhile(pins, models.showsRounds.map(own -> !own));
    HBox headline =
        new HBox(
            words,
            new ProgressView(new ProgressViewModel(models.tasks, models.document, models.results)),
            pins);
    headline.setMinHeight(USE_PREF_SIZE);
    headline.getStyleClass().add("headline");
    tabs.setMinSize(0, 0);
    VBox.setVgrow(tabs, Priority.ALWAYS);
    VBox centre = new VBox(headline, tabs);
    ObservableValue<Boolean> own = models.curve.inUse();
    ObservableValue<Editor<?>> editor = models.tabs.editor();
    Widgets.addWhile(
        centre,
        Bindings.createBooleanBinding(
            () ->
                own.getValue()
                    && models.curve.open.get()
                    && !models.showsRounds.getValue()
                    && editor.getValue().equals(models.editor),
            own,
            models.showsRounds,
            models.curve.open,
            editor),
        () -> new CurveView(models.curve));
    Widgets.addWhile(
        centre, Bindings.isNotEmpty(models.notices.shown()), () -> new NoticeView(models.notices));
    centre.setMinSize(0, 0);
    // The order of these is the order of the Tab key.
    StackPane side = new StackPane();
    for (TabSpec.Side one : models.tabs.sides()) {
      Widgets.addWhile(
          side,
          models.showsRounds.flatMap(
              rounds -> models.tabs.shows(one).map(shows -> shows && !rounds)),
          one.panel());
    }
    Widgets.addWhile(side, models.showsRounds, () -> RoundsView.controls(models.rounds));
    setLeft(side);
    setCenter(centre);
    Widgets.showWhile(side, models.appearance.sidePanelProperty());
    side.disableProperty().bind(models.lesson.spotlight().map(Spotlight::locked).orElse(false));
    side.setMinHeight(0);
    setBottom(new LessonView(models.lesson, models.appearance));
    LessonView.listenToClicker(this, models.lesson, models.appearance);
    GlossaryView.linkSymbols(this);
    CountsView.attach(stage, models.linkImports.counts());
    StackPane top =
        new StackPane(
            new Menus(stage, models, tabs::requestFocus), LessonView.offer(models.lesson));
    top.setAlignment(Pos.CENTER_RIGHT);
    setTop(top);

    setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().forEach(file -> models.imports.drop(file.toPath()));
          event.setDropCompleted(true);
        });
  }
}
