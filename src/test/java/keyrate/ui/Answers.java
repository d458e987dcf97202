package keyrate.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import keyrate.csv.Heading;
import keyrate.ui.document.Prompts;

/** Prompts that give the answers that a test has set. */
final class Answers implements Prompts {
  final Queue<Path> files = new ConcurrentLinkedQueue<>();
  final List<String> replacements = new CopyOnWriteArrayList<>();
  volatile boolean replace = true;

  @Override
  public Optional<Path> saveAs(String title, String name, String extension) {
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
  public Optional<String> columns(String fileName, List<Heading> headings) {
    return Optional.of(columns).filter(chosen -> !chosen.isEmpty());
  }
}
