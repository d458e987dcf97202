package keyrate.ui.document;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import keyrate.csv.Heading;
import keyrate.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** Asks with the system's own file dialogs. */
public final class SystemPrompts implements Prompts {
  private final Window owner;
  private @Nullable File lastFolder;

  public SystemPrompts(Window owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> saveAs(String title, String name, String extension) {
    FileChooser chooser = chooser(title, List.of(extension));
    chooser.setInitialFileName(name + "." + extension);
    return remember(chooser.showSaveDialog(owner))
        .flatMap(
            chosen -> {
              if (chosen.getFileName().toString().contains(".")) {
                return Optional.of(chosen);
              }
              // The system asked about the name as typed, not about the one with its extension.
              Path full = chosen.resolveSibling(chosen.getFileName() + "." + extension);
              return Optional.of(full)
                  .filter(file -> !Files.exists(file) || mayReplace(file.getFileName().toString()));
            });
  }

  @Override
  public Optional<Path> open(String title, List<String> extensions) {
    return remember(chooser(title, extensions).showOpenDialog(owner));
  }

  @Override
  public Optional<Path> folder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
  }

  @Override
  public boolean mayReplace(String what) {
    ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.OK_DONE);
    Dialog<ButtonType> dialog =
        Dialogs.dialog(owner, "Replace?", new Label("Replace " + what + "?"));
    dialog.getDialogPane().getButtonTypes().setAll(replace, ButtonType.CANCEL);
    return dialog.showAndWait().filter(replace::equals).isPresent();
  }

  @Override
  public Optional<String> columns(String fileName, List<Heading> headings) {
    return ColumnChooser.ask(owner, fileName, headings);
  }

  private FileChooser chooser(String title, List<String> extensions) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    List<String> patterns = extensions.stream().map(extension -> "*." + extension).toList();
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns));
    if (lastFolder != null && lastFolder.isDirectory()) {
      chooser.setInitialDirectory(lastFolder);
    }
    return chooser;
  }

  private Optional<Path> remember(@Nullable File chosen) {
    lastFolder = chosen == null ? lastFolder : chosen.getParentFile();
    return Optional.ofNullable(chosen).map(File::toPath);
  }
}
