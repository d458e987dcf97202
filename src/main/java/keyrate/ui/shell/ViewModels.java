package keyrate.ui.shell;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import keyrate.io.Preferences;
import keyrate.scenario.Opened;
import keyrate.subject.ResultCache;
import keyrate.subject.ViewState;
import keyrate.ui.compare.CompareViewModel;
import keyrate.ui.curve.CurveViewModel;
import keyrate.ui.document.Document;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.document.Results;
import keyrate.ui.export.ExportViewModel;
import keyrate.ui.files.ExitViewModel;
import keyrate.ui.files.FilesViewModel;
import keyrate.ui.files.ImportViewModel;
import keyrate.ui.files.Prompts;
import keyrate.ui.files.StoredState;
import keyrate.ui.headline.ComparisonsViewModel;
import keyrate.ui.headline.HeadlineViewModel;
import keyrate.ui.lesson.LessonViewModel;
import keyrate.ui.link.CountsViewModel;
import keyrate.ui.link.LinkImports;
import keyrate.ui.notice.Notices;
import keyrate.ui.plot.TabSpec;
import keyrate.ui.run.RoundsViewModel;
import keyrate.ui.run.RunViewModel;
import keyrate.ui.tabs.EditViewModel;
import keyrate.ui.tabs.TabsViewModel;
import keyrate.ui.tangents.FreeLineViewModel;
import keyrate.ui.task.FileQueue;
import keyrate.ui.task.TaskService;
import keyrate.ui.widgets.Appearance;

/** Makes the window's view models, and hands each what it needs. Only the shell knows them all. */
public final class ViewModels {
  public final Document document = new Document();
  public final Notices notices = new Notices();
  public final Appearance appearance = new Appearance();
  final WindowSize size;
  public final TaskService tasks;
  public final Results results;
  public final ParameterEditor editor;
  public final FreeLineViewModel line;
  public final CompareViewModel compare;
  public final CurveViewModel curve;
  final HeadlineViewModel headline;
  public final RoundsViewModel rounds;

  /** Whether the open tab shows the user's own rounds. */
  final ObservableValue<Boolean> showsRounds;

  public final FilesViewModel files;
  public final ImportViewModel imports;
  final LinkImports linkImports;
  public final ExportViewModel exports;
  public final ComparisonsViewModel comparisons;
  public final TabsViewModel tabs;
  public final EditViewModel edits;

  public final LessonViewModel lesson;
  public final ExitViewModel exit;

  /** Starts with a file if one is given, and otherwise as the settings folder remembers. */
  public ViewModels(TaskService tasks, Path settings, Optional<Path> given, Prompts prompts) {
    StoredState stored = new StoredState(settings);
    Preferences remembered = stored.preferences();
    FileQueue queue = new FileQueue(tasks);
    ResultCache cache = new ResultCache();
    this.tasks = tasks;
    document.scenarioProperty().subscribe(scenario -> notices.review());
    document.showsCopyProperty().subscribe(copy -> notices.review());
    this.size = new WindowSize(remembered);
    this.files = new FilesViewModel(document, queue, stored, prompts, notices);
    Optional<Path> scenario = given.filter(file -> !ImportViewModel.isImported(file));
    Optional<Opened> first = files.start(scenario);
    this.results = new Results(document, tasks, cache);
    this.editor = new ParameterEditor(document, results, notices);
    this.line = new FreeLineViewModel(editor);
    this.compare = new CompareViewModel(document, notices);
    this.curve = new CurveViewModel(editor, queue, prompts, notices);
    RunViewModel run = new RunViewModel(editor, results);
    this.rounds = new RoundsViewModel(editor, queue, prompts, notices);
    this.tabs =
        new TabsViewModel(
            Tabs.of(editor, results, notices, size, line, compare, curve, run, rounds, appearance),
            editor,
            remembered.tab());
    this.showsRounds = tabs.selectedProperty().flatMap(TabSpec::givesWay);
    rounds.onImported(() -> tabs.select("run"));
    this.headline =
        new HeadlineViewModel(
            tabs.editor(),
            run.aborted(),
            showsRounds.flatMap(own -> own ? rounds.headline() : null),
            rounds::assumptions);
    this.edits = new EditViewModel(document, tabs);
    this.linkImports =
        new LinkImports(
            document,
            queue,
            prompts,
            notices,
            new CountsViewModel(queue, prompts, notices),
            () -> tabs.select("link"));
    this.lesson =
        new LessonViewModel(
            document, tabs, line, results, notices, appearance, !remembered.tourOffered());
    this.imports =
        new ImportViewModel(
            document,
            queue,
            files,
            prompts,
            notices,
            tabs.subject(),
            (file, other) -> rounds.drop(file, () -> linkImports.drop(file, other)),
            curve::open,
            lesson::start);
    this.exports = new ExportViewModel(document, cache, queue, prompts, notices);
    this.comparisons = new ComparisonsViewModel(document, tabs.subject());

    this.exit = new ExitViewModel(document, queue, stored, files, notices, this::preferences);
    appearance.darkProperty().set(remembered.dark());
    // A remembered tab of a paper figure is reopened only with the scenario that it showed.
    first.ifPresentOrElse(
        this::show,
        () -> tabs.showSaved(new ViewState(remembered.tab(), Map.of()), document.scenario()));
    files.onOpened(this::show);
    files.savesTab(lesson::ownTab);
    files.quietWhile(appearance.presentingProperty()::get);
    given.filter(ImportViewModel::isImported).ifPresent(imports::drop);
    if (scenario.isPresent()) {
      // This finds the unsaved scenario that the file displaces, and offers it back.
      exit.autosave();
    }
  }

  private void show(Opened opened) {

    tabs.showChange(opened.blank(), opened.scenario());
    tabs.showFigure(opened.figure());
    tabs.showSaved(opened.view(), opened.scenario());
    document.viewpoints().restore(opened.view().plots());
  }

  private Preferences preferences() {
    return new Preferences(
        size.width(),
        size.height(),
        size.maximized(),
        appearance.darkProperty().get(),
        true,
        files.recent().stream().map(Path::toString).toList(),
        document.file().map(Path::toString).orElse(""),
        document.modifiedProperty().get(),
        lesson.ownTab().tab());
  }
}
