package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import keyrate.entropy.Bound;
import keyrate.figure.Overlay;
import keyrate.figure.Scenario;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.document.ExportViewModel;
import keyrate.ui.document.FilesViewModel;
import keyrate.ui.notice.Notices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesViewModelTest {
  private final ExplorerViewModel explorer = Models.explorer();
  private final Answers answers = new Answers();
  private final FilesViewModel files =
      new FilesViewModel(explorer, new ExportViewModel(explorer, answers), answers, List.of());
  @TempDir Path folder;

  private Notices.Notice notice() {
    return explorer.notices().shownProperty().get();
  }

  @Test
  void saveAsksOnceAndOpenBringsEverythingBack() throws IOException {
    Path file = folder.resolve("lab.keyrate");
    answers.files.add(file);
    files.save();
    explorer.set(Parameter.POINTS, new Points(List.of(0.03)));
    explorer.pin();
    files.drop(Files.writeString(folder.resolve("Our link.CSV"), "n,rate\n1e5,0.4\n"));
    Scenario saved = explorer.scenario();
    assertThat(saved.overlays()).extracting(Overlay::name).containsExactly("Our link");
    files.save();
    explorer.load(Scenario.START);
    files.drop(file);
    assertThat(explorer.scenario()).isEqualTo(saved);
    assertThat(files.recent()).containsExactly(file);
  }

  @Test
  void fileThatCannotBeOpenedChangesNothingAndIsKeptWhenSavedOver() throws IOException {
    Path file = Files.writeString(folder.resolve("new.keyrate"), "{\"format\": 7}");
    files.open(file);
    assertThat(notice().text()).contains("format 7", "newer");
    assertThat(explorer.scenario()).isEqualTo(Scenario.START);
    assertThat(files.recent()).isEmpty();
    answers.files.add(file);
    files.saveAs();
    assertThat(notice().text()).contains("kept as new.keyrate.bak");
    assertThat(folder.resolve("new.keyrate.bak")).hasContent("{\"format\": 7}");
  }

  @Test
  void failedSaveIsOneMessage() {
    answers.files.add(folder.resolve("gone/lab.keyrate"));
    files.save();
    assertThat(notice().error()).isTrue();
    assertThat(notice().text()).startsWith("Cannot write").contains("folder does not exist");
    assertThat(files.currentProperty().get()).isNull();
  }

  @Test
  void uncertifiedBoundGetsAReasonAndNoCertificate() {
    explorer.change(explorer.parameters().as(Bound.ANSATZ));
    answers.files.add(folder.resolve("proof.json"));
    new ExportViewModel(explorer, answers).certificate();
    assertThat(notice().text()).contains("convex");
    assertThat(folder).isEmptyDirectory();
  }
}
