package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.chart.Theme;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.View;
import keyrate.figure.draw.HiddenSeries;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureSize;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.figure.LinkFigures;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.scenario.TableFormat;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import keyrate.ui.document.Viewpoints;
import keyrate.ui.files.PictureChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Undo, Reset, Open, the tour and the exports all act on what the user sees. */
class OpenTabTest extends ModelFixture {
  @ParameterizedTest
  @CsvSource({
    "tangents, renyi, false",
    "tangents, cuts, false",
    "run, '', true",
    "run, observed, true",
    "budget, '', false"
  })
  void aDemonstrationReopensOnItsView(String tab, String enlarged, boolean manyRuns) {
    ViewState view = new ViewState(tab, Map.of(), enlarged, manyRuns);
    Path file = folder.resolve("demo.keyrate");
    models.tabs.showSaved(view);
    answers.files.add(file);
    models.files.saveAs();

    start();
    models.tabs.showSaved(
        new ViewState(tab, Map.of(), tab.equals("budget") ? "formula" : "", false));
    models.appearance.presentingProperty().set(true);
    models.files.open(file);

    assertThat(models.tabs.view()).isEqualTo(view);
    assertThat(models.notices.shown()).noneMatch(notice -> notice.text().contains("Opened"));
  }

  private static final Link SHORT_LINK = Link.DEFAULTS.with(LinkParameters.DISTANCE, 10.0);
  private static final Overlay OF_ROUNDS = new Overlay("rounds", List.of(new Point(1e4, 0.1)));
  private static final Overlay OF_LINK =
      new Overlay("fibre", List.of(new Point(10, 0.01)), "distance");

  private String tab() {
    return models.tabs.selectedProperty().get().id;
  }

  private Viewpoints.Viewpoint viewpoint(FigureKind<?> kind) {
    return models.document.viewpoints().of(kind);
  }

  private void zoomAndHide(FigureKind<?> kind) {
    View view = Keyrate.figure(kind.toString(), Parameters.DEFAULTS).view();
    viewpoint(kind).zoomed().set(new View(view.x().over(2000, 3000), view.y()));
    viewpoint(kind).hidden().set(new HiddenSeries(Set.of("fixed")));
  }

  private boolean isAltered(FigureKind<?> kind) {
    return !models.document.viewpoints().seen(kind).equals(ViewState.NONE.of(kind));
  }

  @Test
  void undoAndRedoGoToTheTabThatShowsTheChange() {
    models.editor.set(Parameter.N, 5000L);
    models.editor.set(Parameter.ABORT, 0.04);
    models.document.edit(models.document.scenario().with(LinkSchema.INSTANCE, SHORT_LINK));
    models.tabs.select("budget");
    List<String> visited = new ArrayList<>();
    for (Runnable step :
        List.<Runnable>of(
            models.edits::undo,
            models.edits::undo,
            models.edits::undo,
            models.edits::redo,
            models.edits::redo,
            models.edits::redo)) {
      step.run();
      visited.add(tab());
    }
    assertThat(visited).containsExactly("link", "plan", "plan", "plan", "plan", "link");
    models.editor.set(Parameter.N, 7000L);
    models.edits.undo();
    assertThat(tab()).isEqualTo("overview");
    models.editor.set(Parameter.SEED, 2L);
    models.edits.undo();
    assertThat(tab()).isEqualTo("run");
  }

  @Test
  void resetTakesOnlyTheSideThatShows() {
    Scenario qubits =
        Subjects.START
            .with(QubitSchema.INSTANCE, Parameters.DEFAULTS.with(Parameter.N, 5000L))
            .pinned(QubitSchema.INSTANCE)
            .plus(List.of(OF_ROUNDS));
    Scenario both =
        qubits
            .with(LinkSchema.INSTANCE, SHORT_LINK)
            .pinned(LinkSchema.INSTANCE)
            .plus(List.of(OF_LINK));
    models.document.edit(both);
    zoomAndHide(QubitFigures.KEYRATE);
    zoomAndHide(LinkFigures.PULSES);
    models.tabs.select("link");
    models.edits.reset();
    assertThat(models.document.scenario()).isEqualTo(qubits);
    assertThat(isAltered(LinkFigures.PULSES)).isFalse();
    assertThat(isAltered(QubitFigures.KEYRATE)).isTrue();

    models.edits.undo();
    models.comparisons.clearOverlays();
    assertThat(models.document.scenario().overlays()).containsExactly(OF_ROUNDS);
    models.edits.undo();
    models.tabs.select("budget");
    models.edits.reset();
    assertThat(models.document.scenario())
        .isEqualTo(
            Subjects.START
                .with(LinkSchema.INSTANCE, SHORT_LINK)
                .pinned(LinkSchema.INSTANCE)
                .plus(List.of(OF_LINK)));
    assertThat(isAltered(QubitFigures.KEYRATE)).isFalse();
  }

  @Test
  void tourHasViewpointsOfItsOwnAndAnotherFileStartsAfresh() {
    zoomAndHide(QubitFigures.KEYRATE);
    models.lesson.startTour();
    assertThat(isAltered(QubitFigures.KEYRATE)).isFalse();
    zoomAndHide(QubitFigures.PROOFS);
    models.lesson.next();
    assertThat(isAltered(QubitFigures.PROOFS)).isFalse();
    zoomAndHide(LinkFigures.PULSES);
    models.lesson.leave();
    assertThat(isAltered(LinkFigures.PULSES)).isFalse();
    assertThat(isAltered(QubitFigures.KEYRATE)).isTrue();
    models.files.startNew();
    assertThat(isAltered(QubitFigures.KEYRATE)).isFalse();
  }

  @Test
  void exportAllGivesTheSamePictureAsASingleExport() throws IOException {
    zoomAndHide(QubitFigures.KEYRATE);
    answers.picture = new PictureChoice(PictureFormat.SVG, PictureSize.PAGE, Theme.LIGHT, false);
    answers.files.addAll(List.of(folder.resolve("single.svg"), folder));
    models.exports.picture(QubitFigures.KEYRATE);
    models.exports.all();
    assertThat(Files.readString(folder.resolve("keyrate.svg")))
        .isEqualTo(Files.readString(folder.resolve("single.svg")))
        .contains(">2400<")
        .doesNotContain("current γ");
  }

  @Test
  void cancelStopsEveryExportThatWaitsAndStillSaves() {
    Steps steps = new Steps();
    models = Models.on(steps, settings, Optional.empty(), answers);
    steps.finish();
    Stream.of("a.csv", "b.csv", "c.json", "", "d.keyrate")
        .map(folder::resolve)
        .forEach(answers.files::add);
    models.exports.table(QubitFigures.GAP, TableFormat.DETAILED);
    models.exports.table(QubitFigures.GAP, TableFormat.DETAILED);
    models.exports.certificate(models.tabs.subject().getValue());
    models.exports.all();
    models.files.save();
    models.tasks.cancelAll();
    steps.finish();
    assertThat(folder.toFile().list()).containsExactly("d.keyrate");
  }

  @ParameterizedTest
  @CsvSource({
    "link-certificate-1.json, budget, link",
    "certificate-1-tight.json, link, overview",
    "certificate-1-tight.json, budget, budget"
  })
  void fileOpensWhereItsNumbersAre(String name, String before, String after) throws IOException {
    Path file = folder.resolve(name);
    try (InputStream sample = getClass().getResourceAsStream("/formats/" + name)) {
      Files.copy(sample, file);
    }
    models.tabs.select(before);
    models.files.open(file);
    assertThat(tab()).isEqualTo(after);
  }

  @Test
  void scenarioReopensOnThePaperFigureThatItWasSavedWith() {
    Path file = folder.resolve("lecture.keyrate");
    models.tabs.openPaper(PaperFigures.ALL.get(2));
    models.lesson.startTour();
    answers.files.add(file);
    models.files.save();
    models.tabs.openPaper(PaperFigures.ALL.get(6));
    models.lesson.leave();
    assertThat(models.tabs.savedName()).isEqualTo("fig3");
    models.tabs.openPaper(PaperFigures.ALL.get(0));
    models.document.undo();
    models.files.open(file);
    assertThat(models.tabs.selectedProperty().get().figures())
        .containsExactly(PaperFigures.ALL.get(2).kind());
  }

  @Test
  void paperFigureComesBackAfterARestartButNotOverAnotherFile() {
    models.tabs.openPaper(PaperFigures.ALL.get(6));
    models.exit.quit();
    start();
    assertThat(models.tabs.savedName()).isEqualTo("fig7");
    models.exit.quit();
    Path other = folder.resolve("other.keyrate");
    ScenarioFile.write(other, Subjects.START, remark -> {});
    models = Models.on(Runnable::run, settings, Optional.of(other), answers);
    assertThat(tab()).isEqualTo("overview");
  }

  @ParameterizedTest
  @EnumSource(names = {"PNG", "SVG"})
  void pictureReopensOnItsOwnTab(PictureFormat format) {
    answers.picture = new PictureChoice(format, PictureSize.STANDARD, Theme.LIGHT, true);
    models.editor.set(Parameter.N, 5000L);
    Path file = folder.resolve("picture." + format);
    Map.of(
            LinkFigures.PHOTONS,
            "link",
            QubitFigures.BUDGET,
            "budget",
            PaperFigures.ALL.get(2).kind(),
            "paper")
        .forEach(
            (kind, home) -> {
              answers.files.add(file);
              models.exports.picture(kind);
              models.tabs.select("plan");
              models.files.open(file);
              assertThat(tab()).isEqualTo(home);
              assertThat(notice().text()).isEqualTo("Opened " + file.getFileName() + ".");
              assertThat(
                      Models.on(Runnable::run, settings, Optional.of(file), answers)
                          .tabs
                          .selectedProperty()
                          .get()
                          .id)
                  .isEqualTo(home);
            });
  }
}
