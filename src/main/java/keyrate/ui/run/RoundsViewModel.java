package keyrate.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.figure.Numerals;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.rounds.FinishedRun;
import keyrate.qubit.rounds.OwnRun;
import keyrate.qubit.rounds.Rounds;
import keyrate.qubit.rounds.RoundsFile;
import keyrate.rate.Parameter;
import keyrate.scenario.CommandLines;
import keyrate.search.Work;
import keyrate.subject.Headline;
import keyrate.subject.ProofStatus;
import keyrate.ui.controls.FieldViewModel;
import keyrate.ui.document.Document;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.files.FileNames;
import keyrate.ui.files.ImportViewModel;
import keyrate.ui.files.Prompts;
import keyrate.ui.notice.Notices;
import keyrate.ui.notice.Notices.Topic;
import keyrate.ui.task.FileQueue;
import org.jspecify.annotations.Nullable;

/** The user's own rounds, which take the place of the simulation until they are closed. */
public final class RoundsViewModel {
  /** One analysis of a file. */
  record Analysis(Path file, Rounds rounds, Set<Integer> flips, OwnRun run, Story story)
      implements Headline {
    static Analysis of(Path file, Rounds rounds, Set<Integer> flips, double epsilon, Work work) {
      OwnRun run = new OwnRun(rounds, Bound.standard(Protocol.BB84), epsilon, flips, work);
      return new Analysis(file, rounds, flips, run, OwnStory.of(run));
    }

    @Override
    public String summary() {
      long length = run.claim().length();
      return (length == 0 ? "No key" : Numerals.count(length, "key bit"))
          + " from your "
          + Numerals.count(rounds.size(), "round");
    }

    @Override
    public String detail() {
      return "This is BB84 at ε = "
          + Numerals.rounded(run.claim().epsilon(), 3)
          + ". It needs no threshold, since each error has its price in key bits.";
    }

    @Override
    public Optional<ProofStatus> status() {
      return Optional.of(run.doubts().isEmpty() ? ProofStatus.ADDITIONS : ProofStatus.UNPROVED)
          .filter(any -> run.claim().length() > 0);
    }

    @Override
    public String badge() {
      return run.doubts().isEmpty() ? "✓ certified by an unrefereed proof" : "in doubt: see below";
    }
  }

  private final ParameterEditor editor;
  private final FileQueue queue;
  private final Prompts prompts;
  private final Notices notices;
  private final ObjectProperty<@Nullable Analysis> analysis = new SimpleObjectProperty<>();
  private final BooleanBinding open;
  private Runnable onImported = () -> {};

  /** The bases that the user wants flipped. The analysis follows. */
  private Set<Integer> flips = Set.of();

  final StoryViewModel story;

  public RoundsViewModel(
      ParameterEditor editor, FileQueue queue, Prompts prompts, Notices notices) {
    this.editor = editor;
    this.queue = queue;
    this.prompts = prompts;
    this.notices = notices;
    Document document = editor.document();
    // A lesson shows its own run, and gives the rounds back at its end.
    this.open = analysis.isNotNull().and(document.showsCopyProperty().not());
    ObservableValue<String> nothing = new SimpleStringProperty("");
    this.story = new StoryViewModel(analysis.map(Analysis::story), nothing, nothing, open);
    document.identityProperty().subscribe((before, now) -> close());
    document.scenarioProperty().subscribe((before, now) -> refresh());
    analysis.subscribe((before, now) -> notices.review());
    open.subscribe((before, now) -> notices.review());
  }

  public void onImported(Runnable listener) {
    onImported = listener;
  }

  /** Whether there are rounds to show. */
  public ObservableValue<Boolean> isOpen() {
    return open;
  }

  ObservableValue<@Nullable Analysis> analysis() {
    return analysis;
  }

  public ObservableValue<@Nullable Headline> headline() {
    return analysis.map(now -> now);
  }

  public void open() {
    notices.clear(Topic.READING);
    prompts.open("Import a Table of Bases and Bits", ImportViewModel.TABLES).ifPresent(this::open);
  }

  /** Imports a dropped table of rounds. For any other table it runs {@code other}. */
  public void drop(Path file, Runnable other) {
    queue.submit(
        work -> RoundsFile.isOne(FileNames.requireRegular(file)),
        ours -> (ours ? (Runnable) () -> open(file) : other).run(),
        e -> notices.fail(Topic.READING, e));
  }

  private void open(Path file) {
    double epsilon = ownEpsilon();
    queue.submit(
        work ->
            Analysis.of(
                file, RoundsFile.read(FileNames.requireRegular(file), ""), Set.of(), epsilon, work),
        read -> {
          editor.document().leaveCopy();
          flips = Set.of();
          analysis.set(read);
          onImported.run();
          refresh();
          if (!read.run().notices().isEmpty()) {
            notices.report(
                file.getFileName() + ":",
                read.run().notices(),
                () -> open.get() && current().rounds().equals(read.rounds()));
          }
        },
        e -> notices.fail(Topic.READING, e));
  }

  /** Analyses the rounds again, if ε or the flips have changed. */
  private void refresh() {
    Analysis old = analysis.get();
    double epsilon = ownEpsilon();
    Set<Integer> wanted = flips;
    if (old != null && (old.run().claim().epsilon() != epsilon || !old.flips().equals(wanted))) {
      queue.submit(
          work -> Analysis.of(old.file(), old.rounds(), wanted, epsilon, work),
          fresh -> {
            if (analysis.get() != null && analysis.get().rounds().equals(old.rounds())) {
              analysis.set(fresh);
              refresh();
            }
          },
          e -> notices.fail(Topic.READING, e));
    }
  }

  private double ownEpsilon() {
    return editor.document().own().values(QubitSchema.INSTANCE).get(Parameter.EPSILON);
  }

  void flip(int basis, boolean on) {
    flips =
        IntStream.range(0, 2)
            .filter(one -> one == basis ? on : flips.contains(one))
            .boxed()
            .collect(Collectors.toSet());
    refresh();
  }

  FieldViewModel<Double> epsilon() {
    return new FieldViewModel<>(editor, Parameter.EPSILON);
  }

  /** Returns to the simulation. */
  public void close() {
    analysis.set(null);
  }

  /** Returns what the key rests on, as a heading and its sentences. */
  public List<String> assumptions() {
    return Stream.concat(Stream.of(FinishedRun.STANDING), current().run().assumptions().stream())
        .toList();
  }

  public Map<String, Object> certificate() {
    return current().run().claim().certificate();
  }

  public CommandLines.Line command() {
    Analysis now = current();
    return CommandLines.ofRounds(
        String.valueOf(now.file().getFileName()),
        now.run().claim().epsilon(),
        now.flips().stream().map(now.rounds().bases()::get).toList());
  }

  private Analysis current() {
    return Objects.requireNonNull(analysis.get());
  }
}
