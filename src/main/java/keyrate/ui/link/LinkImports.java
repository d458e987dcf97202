package keyrate.ui.link;

import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.LOSS_PROFILE;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.link.counts.CountsFile;
import keyrate.link.figure.LinkFigures;
import keyrate.link.profile.ProfileFile;
import keyrate.rate.BadInputException;
import keyrate.ui.document.Document;
import keyrate.ui.files.FileNames;
import keyrate.ui.files.ImportViewModel;
import keyrate.ui.files.Prompts;
import keyrate.ui.notice.Notices;
import keyrate.ui.notice.Notices.Topic;
import keyrate.ui.task.FileQueue;

/** Brings a laboratory's tables into the window: a loss profile, and the counts of a run. */
public record LinkImports(
    Document document,
    FileQueue queue,
    Prompts prompts,
    Notices notices,
    CountsViewModel counts,
    Runnable showLink) {

  public void importProfile() {
    notices.clear(Topic.READING);
    prompts
        .open("Import a Table of Time and Loss", ImportViewModel.TABLES)
        .ifPresent(this::importProfile);
  }

  /**
   * Imports a dropped loss profile or table of counts. For any other table it runs {@code other}.
   */
  public void drop(Path file, Runnable other) {
    queue.<Runnable>submit(
        work -> {
          Path plain = FileNames.requireRegular(file);
          return ProfileFile.isOne(plain)
              ? () -> importProfile(file)
              : CountsFile.isOne(plain) ? () -> counts.open(file) : other;
        },
        Runnable::run,
        e -> notices.fail(Topic.READING, e));
  }

  private void importProfile(Path file) {
    List<String> remarks = new CopyOnWriteArrayList<>();
    queue.submit(
        work -> ProfileFile.read(FileNames.requireRegular(file), "", remarks::add),
        read -> {
          // Leave the lesson first, or the profile would be lost when it ends.
          document.leaveCopy();
          try {
            Link link = link().overFibre().with(LOSS_PROFILE, read.profile());
            document.edit(document.scenario().with(LinkSchema.INSTANCE, link));
            showLink.run();
            document.viewpoints().reset(LinkFigures.PROFILE::equals);
            report(read, FileNames.shortened(remarks, file));
          } catch (BadInputException e) {
            String reason = " does not suit the link’s hardware: " + e.getMessage() + ".";
            notices.warn(Topic.READING, file.getFileName() + reason);
          }
        },
        e -> notices.fail(Topic.READING, e));
  }

  private Link link() {
    return document.scenario().values(LinkSchema.INSTANCE);
  }

  private void report(ProfileFile read, List<String> remarks) {
    BooleanSupplier inUse = () -> link().find(LOSS_PROFILE).equals(Optional.of(read.profile()));
    Supplier<Optional<String>> detectors = () -> read.onDetectors(link().get(DETECTOR_EFFICIENCY));
    Optional<String> warning = detectors.get();
    if (warning.isPresent()) {
      BooleanSupplier holds = () -> inUse.getAsBoolean() && detectors.get().equals(warning);
      notices.report("", List.of(warning.get()), holds);
    }
    notices.report("The loss profile now stands in for the fibre.", remarks, inUse);
  }
}
