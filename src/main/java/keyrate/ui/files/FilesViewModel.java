package keyrate.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import keyrate.scenario.Opened;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import keyrate.ui.document.Document;
import keyrate.ui.notice.Notices;
import keyrate.ui.notice.Notices.Topic;
import keyrate.ui.task.FileQueue;
import org.jspecify.annotations.Nullable;

/** New, Open and Save. A failure changes nothing, and unsaved work is kept or asked about first. */
public final class FilesViewModel {
  static final int MOST_LISTED = 8;

  private final Document document;
  private final FileQueue queue;
  private final StoredState stored;
  private final Prompts prompts;
  private final Notices notices;
  private final ObservableList<Path> recent = FXCollections.observableArrayList();
  private final ObservableList<Path> kept = FXCollections.observableArrayList();
  private final StringBinding title;

  /** Where the latest save of this document goes, while it waits in the queue. */
  private @Nullable Path savingTo;

  private @Nullable Scenario lastKept;
  private Consumer<Opened> onOpened = opened -> {};
  private Supplier<ViewState> tab = () -> ViewState.NONE;
  private BooleanSupplier presenting = () -> false;

  /** The latest scenario that this window wrote. Only jobs in the file queue use it. */
  private volatile @Nullable Scenario lastWritten;

  public FilesViewModel(
      Document document, FileQueue queue, StoredState stored, Prompts prompts, Notices notices) {
    this.document = document;
    this.queue = queue;
    this.stored = stored;
    this.prompts = prompts;
    this.notices = notices;
    this.title =
        Bindings.createStringBinding(
            () -> (document.modifiedProperty().get() ? "*" : "") + name() + " – Keyrate Explorer",
            document.modifiedProperty(),
            document.fileProperty());
    recent.addAll(stored.preferences().recent().stream().limit(MOST_LISTED).map(Path::of).toList());
    kept.addAll(stored.kept());
  }

  /** Fills the document at the start: with the given file, or with what was open last. */
  public Optional<Opened> start(Optional<Path> given) {
    Optional<Opened> opened = stored.restore(document, given);
    opened.ifPresent(any -> noteRecent(given.orElseThrow()));
    stored.problems().forEach(problem -> notices.warn(Topic.READING, problem));
    if (!stored.remarks().isEmpty()) {
      report("", stored.remarks());
    }
    return opened;
  }

  /** Sets the listener for each file that is opened from now on. */
  public void onOpened(Consumer<Opened> listener) {
    onOpened = listener;
  }

  /** Sets the source of the open tab, which is saved with a scenario. */
  public void savesTab(Supplier<ViewState> open) {
    tab = open;
  }

  /** Says when an audience is watching, to whom it is no news that a file has opened. */
  public void quietWhile(BooleanSupplier condition) {
    presenting = condition;
  }

  ViewState view() {
    return tab.get().with(document.ownViewpoints());
  }

  /** The window's title: the file's name, with a mark while it has unsaved changes. */
  public ObservableValue<String> titleProperty() {
    return title;
  }

  private String name() {
    return document.file().map(file -> String.valueOf(file.getFileName())).orElse("Untitled");
  }

  public ObservableList<Path> recent() {
    return recent;
  }

  /** Unsaved scenarios that were put aside when another was opened. */
  public ObservableList<Path> kept() {
    return kept;
  }

  public void startNew() {
    clearFileNotices();
    queue.submit(
        work -> Subjects.START,
        fresh -> makeWay(() -> replace(fresh, null, fresh), this::startNew),
        e -> notices.fail(Topic.READING, e));
  }

  public void open(Path file) {
    clearFileNotices();
    List<String> remarks = new CopyOnWriteArrayList<>();
    queue.submit(
        work -> Opened.read(FileNames.requireRegular(file), remarks::add),
        opened ->
            makeWay(
                () -> {
                  replace(opened.scenario(), FileNames.toSaveTo(file), opened.scenario());
                  onOpened.accept(opened);
                  noteRecent(file);
                  if (!presenting.getAsBoolean() || !remarks.isEmpty()) {
                    report(
                        "Opened " + file.getFileName() + ".", FileNames.shortened(remarks, file));
                  }
                },
                () -> open(file)),
        e -> notices.fail(Topic.READING, e));
  }

  /** Shows remarks on a scenario for as long as it is open. */
  private void report(String success, List<String> remarks) {
    long identity = document.identity();
    notices.report(
        success,
        remarks,
        () -> document.identity() == identity && !document.showsCopyProperty().get());
  }

  /** Opens a kept scenario as untitled work, so that Save asks for a name. */
  public void bringBack(Path file) {
    clearFileNotices();
    notices.clear(Topic.KEEPING);
    queue.submit(
        work -> Opened.read(file, remark -> {}),
        opened ->
            makeWay(
                () -> {
                  replace(opened.scenario(), null, Subjects.START);
                  onOpened.accept(opened);
                },
                () -> bringBack(file)),
        e -> notices.fail(Topic.READING, e));
  }

  /** Clears the messages about files, since they concern the scenario that is being closed. */
  private void clearFileNotices() {
    notices.clear(Topic.READING);
    notices.clear(Topic.WRITING);
  }

  private void replace(Scenario scenario, @Nullable Path from, Scenario unchanged) {
    savingTo = null;
    document.open(scenario, from, unchanged);
    notices.review();
  }

  /**
   * Proceeds if no work would be lost. Otherwise it saves or keeps the work and starts over, since
   * by then both the document and the file to open may have changed.
   */
  private void makeWay(Runnable proceed, Runnable startOver) {
    document.commitDrafts();
    Scenario own = document.own();
    boolean named = document.file().filter(Files::exists).isPresent();
    boolean safe = !document.modifiedProperty().get() && (named || document.file().isEmpty());
    if (safe || (!named && own.equals(lastKept))) {
      proceed.run();
    } else if (named) {
      ask(proceed, startOver);
    } else {
      ViewState view = view();
      queue.submit(
          work -> stored.keep(own, view),
          file -> {
            lastKept = own;
            offerBack(file);
            startOver.run();
          },
          e -> {
            notices.fail(Topic.WRITING, e);
            ask(proceed, startOver);
          });
    }
  }

  void ask(Runnable onDiscard, Runnable onSaved) {
    Prompts.Unsaved answer = prompts.unsaved(name());
    if (answer == Prompts.Unsaved.SAVE) {
      save(onSaved);
    } else if (answer == Prompts.Unsaved.DISCARD) {
      onDiscard.run();
    }
  }

  void offerBack(Path file) {
    offerBack(file, "Your unsaved scenario is kept");
  }

  private void offerBack(Path file, String what) {
    putFirst(kept, file);
    notices.offer(
        Topic.KEEPING,
        what + ", under File ▸ Unsaved Scenarios.",
        "Bring it back",
        () -> bringBack(file));
  }

  public void save() {
    save(() -> {});
  }

  private void save(Runnable afterwards) {
    Optional.ofNullable(savingTo)
        .or(document::file)
        .or(this::askWhere)
        .ifPresent(file -> write(file, afterwards));
  }

  public void saveAs() {
    askWhere().ifPresent(file -> write(file, () -> {}));
  }

  private Optional<Path> askWhere() {
    String name = document.file().map(FileNames::stem).orElse("scenario");
    return prompts.saveAs("Save Scenario", name, ScenarioFile.EXTENSION).map(FileNames::absolute);
  }

  private void write(Path file, Runnable afterwards) {
    notices.clear(Topic.WRITING);
    document.commitDrafts();
    Scenario own = document.own();
    long identity = document.identity();
    ViewState view = view();
    String whose =
        document.showsCopyProperty().get() ? " It holds your own scenario, not the lesson’s." : "";
    List<String> remarks = new CopyOnWriteArrayList<>();
    if (document.hasDrafts()) {
      remarks.add("A field has a value that is not allowed, so the file has the last good one.");
    }
    Optional<Scenario> expected =
        document.file().filter(file::equals).map(same -> document.saved());
    List<Path> displaced = new CopyOnWriteArrayList<>();
    savingTo = file;
    queue.submit(
        work -> {
          expected
              .flatMap(any -> StoredState.scenarioIn(file))
              .map(Subjects::drawable)
              .filter(there -> !Arrays.asList(expected.get(), lastWritten, own).contains(there))
              .ifPresent(theirs -> displaced.add(stored.keep(theirs, StoredState.viewIn(file))));
          ScenarioFile.write(file, own, view.json(), remarks::add);
          // What did not fit into the file is still unsaved.
          Scenario written = Opened.read(file, remark -> {}).scenario();
          lastWritten = written;
          return written;
        },
        written -> {
          String changed = "Something else had changed " + file.getFileName();
          displaced.forEach(theirs -> offerBack(theirs, changed + ". That version is kept"));
          document.noteSaved(identity, file, written);
          noteRecent(file);
          notices.report(Topic.WRITING, "Saved " + file.getFileName() + "." + whose, remarks);
          afterwards.run();
        },
        e -> {
          savingTo = file.equals(savingTo) ? null : savingTo;
          notices.fail(Topic.WRITING, e);
        });
  }

  private void noteRecent(Path file) {
    putFirst(recent, FileNames.absolute(file));
  }

  private static void putFirst(ObservableList<Path> list, Path file) {
    list.setAll(
        Stream.concat(Stream.of(file), list.stream()).distinct().limit(MOST_LISTED).toList());
  }
}
