package keyrate.ui.link;

import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.LOSS_PROFILE;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import keyrate.figure.FigureKind;
import keyrate.io.link.CountsFile;
import keyrate.io.link.ProfileFile;
import keyrate.link.Link;
import keyrate.link.LinkWords;
import keyrate.rate.BadInputException;
import keyrate.ui.document.Document;
import keyrate.ui.files.FileNames;
import keyrate.ui.files.ImportViewModel;
import keyrate.ui.files.Prompts;
import keyrate.ui.notice.Notices;
import keyrate.ui.task.FileQueue;

/** Brings a laboratory's tables into the window: a loss profile, and the counts of a run. */
public record LinkImports(
    Document document,
    FileQueue queue,
    Prompts prompts,
    Notices notices,
    CountsViewModel counts,
    Runnable showLink) {
  private static final String IMPORTED = "The loss profile now stands in for the fibre.";

  public void importProfile() {
    prompts
        .open("Import a Table of Time and Loss", ImportViewModel.TABLES)
        .ifPresent(this::importProfile);
  }

  /** Imports a dropped table if it is one of those, and otherwise hands it on. */
  public void drop(Path file, Runnable other) {
    queue.<Runnable>submit(
        work -> {
          Path plain = FileNames.plain(file);
          return ProfileFile.isOne(plain)
              ? () -> importProfile(file)
              : CountsFile.isOne(plain) ? () -> counts.open(file) : other;
        },
        Runnable::run,
        notices::fail);
  }

  private void importProfile(Path file) {
    List<String> remarks = new CopyOnWriteArrayList<>();
    queue.submit(
        work -> ProfileFile.read(FileNames.plain(file), "", remarks::add),
        read -> { // The tour's copy would take it with it when it ends.
          document.leaveCopy();
          try {
            Link link = document.scenario().link().overFibre().with(LOSS_PROFILE, read.profile());
            read.onDetectors(link.get(DETECTOR_EFFICIENCY)).ifPresent(remarks::add);
            document.edit(document.scenario().withLink(link));
            showLink.run();
            document.viewpoints().reset(FigureKind.PROFILE::equals);
            notices.withdraw(IMPORTED);
            notices.report(
                IMPORTED
                    + " It has "
                    + LinkWords.describe(read.profile())
                    + ". The extra loss and the detectors come on top.",
                remarks.stream()
                    .map(
                        remark ->
                            remark.replace(file.toString(), String.valueOf(file.getFileName())))
                    .toList());
          } catch (BadInputException e) {
            notices.warn(
                file.getFileName() + " does not suit the link’s hardware: " + e.getMessage() + ".");
          }
        },
        notices::fail);
  }
}
