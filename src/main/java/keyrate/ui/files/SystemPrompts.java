package keyrate.ui.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import keyrate.io.table.layout.Heading;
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
  public Optional<Path> chooseName(String title, String name, String extension) {
    FileChooser chooser = chooser(title, List.of(extension));
    chooser.setInitialFileName(name + "." + extension);
    return remember(chooser.showSaveDialog(owner));
  }

  @Override
  public Unsaved unsaved(String name) {
    ButtonType save = new ButtonType("_Save", ButtonBar.ButtonData.YES);
    ButtonType discard = new ButtonType("_Don’t Save", ButtonBar.ButtonData.NO);
    ButtonType answer =
        Dialogs.ask(
            owner,
            "Save Changes?",
            "Save the changes to " + name + "?",
            "If you don’t save them, they are lost.",
            save,
            discard);
    return answer.equals(save)
        ? Unsaved.SAVE
        : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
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
  public Optional<PictureChoice> picture(String title, PictureChoice last) {
    return PictureChooser.ask(owner, title, last);
  }

  @Override
  public boolean mayReplace(String what) {
    ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.OK_DONE);
    return replace.equals(
        Dialogs.ask(
            owner,
            "Replace?",
            "Replace " + what + "?",
            "What is there now will be lost.",
            replace));
  }

  @Override
  public Optional<String> columns(String fileName, List<Heading> headings, List<String> axes) {
    return ColumnChooser.ask(owner, fileName, headings, axes);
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
