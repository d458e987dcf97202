package keyrate.ui.files;

import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import keyrate.chart.Theme;
import keyrate.entropy.Bound;
import keyrate.figure.Overlay;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureSize;
import keyrate.link.LinkSchema;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.subject.Scenario;
import keyrate.ui.ModelFixture;
import keyrate.ui.Models;
import keyrate.ui.notice.Notices;
import keyrate.ui.shell.ViewModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesViewModelTest extends ModelFixture {
  private static Scenario read(Path file) {
    return ScenarioFile.read(file, notice -> {});
  }

  private Path saved(String name) {
    answers.files.add(folder.resolve(name));
    models.files.saveAs();
    return models.document.file().orElseThrow();
  }

  private Scenario edit(long rounds) {
    models.editor.set(Parameter.N, rounds);
    return models.document.scenario();
  }

  @Test
  void saveAsksOnceAndOpenBringsEverythingBack() throws IOException {
    Path file = saved("lab.keyrate");
    models.editor.set(Parameter.POINTS, new Points(List.of(0.03)));
    models.comparisons.pin();
    models.imports.drop(Files.writeString(folder.resolve("Our link.CSV"), "n,rate\n1e5,0.4\n"));
    Scenario saved = models.document.scenario();
    assertThat(saved.overlays()).extracting(Overlay::name).containsExactly("Our link");
    assertThat(models.files.titleProperty().getValue()).startsWith("*lab.keyrate");
    models.files.save();
    assertThat(models.files.titleProperty().getValue()).startsWith("lab.keyrate");
    models.files.startNew();
    assertThat(models.document.scenario()).isEqualTo(Subjects.START);
    models.imports.drop(file);
    assertThat(models.document.scenario()).isEqualTo(saved);
    assertThat(models.files.recent()).containsExactly(file);
    assertThat(answers.askedToSave).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "qber 2.5,qber 2.5.keyrate",
    "a,a.keyrate",
    "B.KEYRATE,B.KEYRATE",
    "a.png,a.png.keyrate"
  })
  void nameGetsItsExtension(String typed, String written) {
    assertThat(saved(typed)).isEqualTo(folder.resolve(written)).exists();
  }

  @Test
  void saveTakesInWhatIsStillBeingTyped() {
    field(Parameter.N).textProperty().set("3e6");
    assertThat(read(saved("lab")).values(QubitSchema.INSTANCE).get(Parameter.N))
        .isEqualTo(3_000_000);
  }

  @Test
  void saveDuringTheTourHoldsTheOwnScenario() {
    edit(777_000);
    models.comparisons.pin();
    Path file = saved("lab");
    Scenario own = edit(888_000);
    models.lesson.startTour();
    edit(999);
    models.files.save();
    assertThat(read(file)).isEqualTo(own);
    assertThat(notice().text()).contains("not the lesson’s");
  }

  @Test
  void openAsksAboutChangesToANamedFile() {
    Path file = saved("lab");
    Scenario changed = edit(4000);
    models.files.open(file);
    assertThat(models.document.scenario()).as("cancelled").isEqualTo(changed);
    answers.unsaved = () -> Prompts.Unsaved.SAVE;
    models.files.open(file);
    assertThat(List.of(read(file), models.document.scenario())).containsOnly(changed);
    edit(5000);
    answers.unsaved = () -> Prompts.Unsaved.DISCARD;
    models.files.open(file);
    assertThat(models.document.scenario()).isEqualTo(changed);
    assertThat(answers.askedToSave).hasSize(3).containsOnly("lab.keyrate");
  }

  @Test
  void startingWithAFileKeepsTheUnsavedScenarioAndOffersItBack() {
    Path file = folder.resolve("other.keyrate");
    ScenarioFile.write(file, Subjects.START.pinned(QubitSchema.INSTANCE), notice -> {});
    Scenario unsaved = edit(4000);
    models.exit.quit();
    models = Models.on(Runnable::run, settings, Optional.of(file), answers);
    assertThat(models.document.scenario()).isEqualTo(Subjects.START.pinned(QubitSchema.INSTANCE));
    models.notices.accept(notice());
    assertThat(models.document.scenario()).isEqualTo(unsaved);
    assertThat(models.files.titleProperty().getValue()).startsWith("*Untitled");
  }

  @Test
  void secondWindowDoesNotOverwriteTheFirstOnesWork() {
    ViewModels second = Models.inOrder(settings, answers);
    Scenario first = edit(4000);
    models.exit.quit();
    second.exit.quit();
    start();
    assertThat(models.files.kept()).map(FilesViewModelTest::read).containsExactly(first);
  }

  @Test
  void fileTabAndChangesComeBackAfterACrash() {
    Path file = saved("lab");
    Scenario changed = edit(4000);
    models.tabs.select("plan");
    models.exit.autosave();
    start();
    assertThat(models.document.scenario()).isEqualTo(changed);
    assertThat(models.files.titleProperty().getValue()).startsWith("*lab.keyrate");
    assertThat(models.tabs.selectedProperty().get().id).isEqualTo("plan");

    answers.unsaved = () -> Prompts.Unsaved.DISCARD;
    models.exit.quit();
    ScenarioFile.write(file, Subjects.START.pinned(QubitSchema.INSTANCE), notice -> {});
    start();
    assertThat(models.document.scenario())
        .as("changed by another program")
        .isEqualTo(Subjects.START.pinned(QubitSchema.INSTANCE));
    assertThat(models.document.modifiedProperty().get()).isFalse();
  }

  @Test
  void exportAllNeverWritesTheOpenFile() {
    Scenario own = edit(4000);
    Path file = saved("scenario");
    models.lesson.startTour();
    answers.picture = new PictureChoice(PictureFormat.SVG, PictureSize.PAGE, Theme.LIGHT, true);
    answers.files.add(folder);
    models.exports.all();
    assertThat(read(file)).isEqualTo(own);
    assertThat(read(folder.resolve("exported-scenario.keyrate")))
        .isEqualTo(models.document.scenario());
  }

  @Test
  void exportAllLeavesOutOnlyWhatCannotUseATypedCurve() throws IOException {
    models.files.open(
        Files.copy(
            Path.of("src/test/resources/formats/scenario-3.keyrate"),
            settings.resolve("own.keyrate")));
    answers.picture = new PictureChoice(PictureFormat.SVG, PictureSize.PAGE, Theme.LIGHT, true);
    answers.files.add(folder);
    models.exports.all();
    assertThat(folder.toFile().list())
        .contains("envelope.svg", "keyrate.csv", "sweep.svg", "distance.svg")
        .doesNotContain("proofs.svg", "proofs.csv");
    assertThat(notice().text())
        .startsWith("Saved")
        .contains(
            "The figure proofs was left out: the comparison of proofs needs BB84 or six-state");
  }

  @Test
  void workIsKeptWhenTheFileChangesOrGoesBehindOurBack() throws IOException {
    Path file = saved("lab");
    ScenarioFile.write(file, Subjects.START.pinned(QubitSchema.INSTANCE), notice -> {});
    Scenario own = edit(4000);
    models.files.save();
    Files.delete(file);
    models.files.startNew();
    assertThat(models.files.kept())
        .map(FilesViewModelTest::read)
        .containsExactly(own, Subjects.START.pinned(QubitSchema.INSTANCE));
  }

  @Test
  void saveSaysThatABadValueIsLeftOut() {
    field(Parameter.N).textProperty().set("lots");
    saved("lab");
    assertThat(notice().text()).contains("last good one");
  }

  @Test
  void quitAsksWhenUntitledWorkCannotBeStored() throws IOException {
    models = Models.inOrder(Files.createFile(folder.resolve("in the way")), answers);
    edit(4000);
    models.exit.quit();
    assertThat(answers.askedToSave).containsExactly("Untitled");
    assertThat(models.exit.closedProperty().get()).isFalse();
    answers.unsaved = () -> Prompts.Unsaved.DISCARD;
    models.exit.quit();
    assertThat(models.exit.closedProperty().get()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void quitWaitsForExportAllOrSaysThatItWasCancelled(boolean cancel) {
    Deque<Runnable> steps = new ArrayDeque<>();
    models = Models.on(steps::add, settings, Optional.empty(), answers);
    answers.files.add(folder);
    models.exports.all();
    models.exit.quit();
    if (cancel) {
      models.tasks.cancelAll();
    }
    while (!steps.isEmpty() && !models.exit.closedProperty().get()) {
      steps.removeLast().run();
    }
    assertThat(models.exit.closedProperty().get()).isEqualTo(!cancel);
    assertThat(folder.toFile().list())
        .hasSize(cancel ? 0 : 2 * (Subjects.figures().size() + Subjects.sweeps().size()) + 1);
    assertThat(notice().text()).contains(cancel ? "cancelled after 0 of" : "Saved");
  }

  @Test
  void fileThatCannotBeOpenedChangesNothingAndIsKeptWhenSavedOver() throws IOException {
    Path file = Files.writeString(folder.resolve("new.keyrate"), "{\"format\": 7}");
    models.files.open(file);
    assertThat(notice().text()).contains("format 7", "newer");
    assertThat(models.document.scenario()).isEqualTo(Subjects.START);
    assertThat(models.files.recent()).isEmpty();
    saved("new.keyrate");
    assertThat(notice().text()).contains("kept as new.keyrate.bak");
    assertThat(folder.resolve("new.keyrate.bak")).hasContent("{\"format\": 7}");
  }

  @Test
  void failedSaveStaysUntilTheNextTry() {
    answers.files.add(folder.resolve("gone/lab.keyrate"));
    models.files.save();
    Notices.Notice failure = notice();
    assertThat(failure.text()).startsWith("Cannot write").contains("folder does not exist");
    assertThat(models.document.file()).isEmpty();
    models.editor.set(Parameter.N, 5000L);
    assertThat(models.notices.shown()).containsExactly(failure);
    saved("lab");
    assertThat(texts()).containsExactly("Saved lab.keyrate.");
  }

  private List<String> texts() {
    return models.notices.shown().stream().map(Notices.Notice::text).toList();
  }

  @Test
  void lecturersNotesAreNamedWhileTheirFileIsOpenAndSurviveASave() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("class.keyrate"), "{\"format\": 1, \"notes\": \"Read me\"}");
    models.files.open(folder.resolve("missing.keyrate"));
    models.files.open(file);
    assertThat(texts())
        .containsExactly("Opened class.keyrate. class.keyrate: ignored unknown keys \"notes\".");
    models.editor.set(Parameter.N, 5000L);
    models.files.save();
    assertThat(file).content().contains("5000", "Read me");
    assertThat(models.document.modifiedProperty().get()).isFalse();
    models.files.startNew();
    assertThat(texts()).noneMatch(text -> text.contains("notes"));
  }

  @Test
  void remarksOnAnImportGoWithWhatWasImported() throws IOException {
    models.imports.drop(Files.writeString(folder.resolve("o.csv"), "n,rate,who\n1e4,0.1,Ann"));
    models.imports.drop(
        Files.writeString(
            folder.resolve("p.csv"), "time,efficiency,moon\n0,0.002,full\n10,0.001,full"));
    assertThat(texts()).hasSize(3);
    Scenario imported = models.document.scenario();
    models.document.edit(
        imported.with(
            LinkSchema.INSTANCE,
            imported.values(LinkSchema.INSTANCE).with(DETECTOR_EFFICIENCY, 1.0)));
    assertThat(texts())
        .satisfiesExactly(
            first -> assertThat(first).contains("\"who\""),
            second -> assertThat(second).contains("\"moon\""));
    models.document.undo();
    models.document.undo();
    assertThat(texts()).singleElement().asString().contains("\"who\"");
    models.document.undo();
    assertThat(texts()).isEmpty();
    models.document.redo();
    models.document.redo();
    assertThat(texts()).hasSize(3);
    models.document.showCopy(Subjects.START);
    assertThat(texts()).isEmpty();
    models.document.leaveCopy();
    assertThat(texts()).hasSize(3);
  }

  @Test
  void uncertifiedBoundGetsAReasonAndNoCertificate() {
    models.editor.change(models.document.parameters().as(Bound.ANSATZ));
    answers.files.add(folder.resolve("proof.json"));
    models.exports.certificate(models.tabs.subject().getValue());
    assertThat(notice().text()).contains("convex");
    assertThat(folder).isEmptyDirectory();
  }
}
