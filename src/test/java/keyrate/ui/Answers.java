package keyrate.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import keyrate.io.table.layout.Heading;
import keyrate.ui.files.PictureChoice;
import keyrate.ui.files.Prompts;

/** Prompts that give the answers that a test has set. */
public final class Answers implements Prompts {
  public final Queue<Path> files = new ConcurrentLinkedQueue<>();
  public final List<String> replacements = new CopyOnWriteArrayList<>();
  public final List<String> askedToSave = new CopyOnWriteArrayList<>();
  public volatile boolean replace = true;
  public volatile Supplier<Unsaved> unsaved = () -> Unsaved.CANCEL;

  public volatile PictureChoice picture = PictureChoice.FIRST;

  @Override
  public Optional<PictureChoice> picture(String title, PictureChoice last) {
    return Optional.of(picture);
  }

  @Override
  public Unsaved unsaved(String name) {
    askedToSave.add(name);
    return unsaved.get();
  }

  @Override
  public Optional<Path> chooseName(String title, String name, String extension) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> open(String title, List<String> extensions) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> folder(String title) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public boolean mayReplace(String what) {
    replacements.add(what);
    return replace;
  }

  volatile String columns = "";

  @Override
  public Optional<String> columns(String fileName, List<Heading> headings, List<String> axes) {
    return Optional.of(columns).filter(chosen -> !chosen.isEmpty());
  }
}
