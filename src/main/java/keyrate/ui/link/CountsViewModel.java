package keyrate.ui.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import keyrate.figure.Numerals;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.io.input.InputGuard;
import keyrate.io.input.TextInput;
import keyrate.link.LinkSchema;
import keyrate.link.OutcomeTable;
import keyrate.link.advice.LinkAdviser;
import keyrate.link.advice.LinkWords;
import keyrate.link.counts.CountedRun;
import keyrate.link.counts.CountsFile;
import keyrate.link.counts.Tally;
import keyrate.link.search.LinkResult;
import keyrate.link.subject.LinkSubject;
import keyrate.rate.BadInputException;
import keyrate.refusal.Refusal;
import keyrate.refusal.Remedy;
import keyrate.scenario.ScenarioFile;
import keyrate.text.DecimalMark;
import keyrate.text.Prose;
import keyrate.text.UserText;
import keyrate.ui.files.FileNames;
import keyrate.ui.files.ImportViewModel;
import keyrate.ui.files.Prompts;
import keyrate.ui.notice.Notices;
import keyrate.ui.notice.Notices.Topic;
import keyrate.ui.task.FileQueue;
import org.jspecify.annotations.Nullable;

/**
 * The key of a run that took place, from its saved plan and its counts. It leaves the scenario
 * alone.
 */
public final class CountsViewModel {
  /** What the two files hold, as far as they could be read. */
  private record Read(
      CountedRun run, LinkResult plan, List<CountsFile.Entry> entries, List<String> remarks) {}

  /**
   * What the dialog shows.
   *
   * @param table each count beside the expected one, with a row of headings first
   */
  record Shown(
      String headline,
      String problem,
      List<String> remarks,
      List<List<String>> table,
      @Nullable LinkResult result) {
    static Shown waiting(String headline, String problem) {
      return new Shown(headline, problem, List.of(), List.of(), null);
    }
  }

  private static final Shown NO_PLAN = Shown.waiting("Choose the plan.", "");

  final BooleanProperty showing = new SimpleBooleanProperty();
  final ObjectProperty<@Nullable Path> plan = new SimpleObjectProperty<>();
  final ObjectProperty<@Nullable Path> counts = new SimpleObjectProperty<>();
  final StringProperty ecBits = new SimpleStringProperty("");

  /** Z or X, once the user has been asked for it. */
  final ObjectProperty<@Nullable String> keyBasis = new SimpleObjectProperty<>();

  /** What the file says of the bits of error correction, or empty. */
  final StringProperty ecBitsInFile = new SimpleStringProperty("");

  final BooleanProperty asksBasis = new SimpleBooleanProperty();
  final ObservableList<String> runs = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable String> run = new SimpleObjectProperty<>();
  final ObjectProperty<Shown> shown = new SimpleObjectProperty<>(NO_PLAN);

  private final FileQueue queue;
  private final Prompts prompts;
  private final Notices notices;
  private @Nullable Read files;

  public CountsViewModel(FileQueue queue, Prompts prompts, Notices notices) {
    this.queue = queue;
    this.prompts = prompts;
    this.notices = notices;
    keyBasis.subscribe(this::read);
    ecBits.subscribe(this::update);
    // The typed bits belong to one run, and would give a false key for another.
    run.subscribe(
        (before, now) -> {
          if (before != null) {
            ecBits.set("");
          }
          update();
        });
  }

  public void open() {
    showing.set(true);
  }

  /** Opens the dialog on a file of counts, and clears what was typed for the previous file. */
  void open(Path file) {
    counts.set(file);
    ecBits.set("");
    asksBasis.set(false);
    keyBasis.set(null);
    read();
    open();
  }

  void choosePlan() {
    String title = "Open the Certificate That Was Saved Before the Run";
    Optional<Path> file = prompts.open(title, List.of("json", ScenarioFile.EXTENSION));
    if (file.isPresent()) {
      plan.set(file.get());
      read();
    }
  }

  void chooseCounts() {
    prompts.open("Import a Table of Counts", ImportViewModel.TABLES).ifPresent(this::open);
  }

  private void read() {
    Path planFile = plan.get();
    Path countsFile = counts.get();
    String columns = keyBasis.get() == null ? "" : "key=" + keyBasis.get();
    files = null;
    run.set(null);
    runs.clear();
    ecBitsInFile.set("");
    shown.set(
        planFile == null
            ? NO_PLAN
            : Shown.waiting(countsFile == null ? "Choose the counts." : "Reading the files…", ""));
    if (planFile == null) {
      return;
    }
    queue.submit(
        work -> {
          List<String> remarks = new ArrayList<>();
          CountedRun described = readPlan(FileNames.requireRegular(planFile), remarks::add);
          List<CountsFile.Entry> entries =
              countsFile == null
                  ? List.of()
                  : CountsFile.read(
                      FileNames.requireRegular(countsFile),
                      described.link(),
                      columns,
                      remarks::add);
          return new Read(described, described.plan(work), entries, remarks);
        },
        read -> {
          files = read;
          runs.setAll(read.entries().stream().map(CountsViewModel::name).toList());
          run.set(runs.isEmpty() ? null : runs.get(0));
          update();
        },
        e -> {
          files = null;
          boolean unclear =
              Refusal.of(e).remedies().stream()
                  .anyMatch(one -> one.action() == Remedy.Action.PICK_LETTER);
          asksBasis.set(asksBasis.get() || unclear);
          shown.set(
              unclear
                  ? Shown.waiting("Say which letter is the key basis.", "")
                  : Shown.waiting("These files cannot be used", sentence(Notices.describe(e))));
        });
  }

  private static String name(CountsFile.Entry entry) {
    String own =
        entry.own().values().stream()
            .findFirst()
            .map(cell -> "  " + UserText.name(cell))
            .orElse("");
    return entry.place() + own;
  }

  /** Makes a message a sentence, with file names in place of whole paths. */
  private String sentence(String message) {
    String text = message;
    for (Path file : Stream.of(plan.get(), counts.get()).filter(Objects::nonNull).toList()) {
      text = text.replace(file.toString(), String.valueOf(file.getFileName()));
    }
    return (text.matches("\\S+[._]\\w.*") ? text : Prose.sentence(text))
        + (text.endsWith(".") ? "" : ".");
  }

  private void update() {
    Read read = files;
    int index = runs.indexOf(run.get());
    if (read == null || index < 0) {
      return;
    }
    ecBitsInFile.set("");
    List<List<String>> table = List.of();
    List<String> remarks = new ArrayList<>(read.remarks().stream().map(this::sentence).toList());

    try {
      CountsFile.Counts counted = read.entries().get(index).counts().get();
      table = table(counted.table(), read.plan().expectedCounts());
      counted.ecBits().ifPresent(bits -> ecBitsInFile.set("file: " + Prose.count(bits)));
      if (counted.ecBits().isEmpty() && ecBits.get().isBlank()) {
        String request = "Type the bits that error correction revealed.";
        shown.set(new Shown(request, "", remarks, table, null));
        return;
      }
      OptionalLong typed =
          ecBits.get().isBlank()
              ? OptionalLong.empty()
              : OptionalLong.of(
                  Tally.count("The bits of error correction", ecBits.get(), DecimalMark.UNKNOWN));
      List<String> doubts = new ArrayList<>();
      LinkResult result = read.run().result(read.plan(), counted, typed, doubts::add);
      LinkAdviser.adviseOnRun(result).ifPresent(doubts::add);
      remarks.addAll(List.of(LinkResult.STANDING, LinkWords.FIXED_FIRST));
      String headline = headline(result, read.plan());
      shown.set(new Shown(headline, String.join(" ", doubts), remarks, table, result));
    } catch (BadInputException e) {
      Refusal refusal = Refusal.of(e);
      boolean saidAbove = refusal.isAt(LinkResult.NO_CERTIFIED_KEY);
      String reason = saidAbove ? refusal.withoutPlace().getMessage() : Notices.describe(e);
      shown.set(new Shown("No certified key", sentence(reason), remarks, table, null));
    }
  }

  private static String headline(LinkResult result, LinkResult plan) {
    return (result.keyLength() == 0 ? "No key" : Prose.count(result.keyLength(), "key bit"))
        + (plan.keyLength() == 0
            ? ", and none was expected"
            : ", where %s ± %s were expected"
                .formatted(
                    Prose.count(plan.keyLength()), Prose.count(Math.round(plan.keySpread()))));
  }

  private static List<List<String>> table(OutcomeTable counted, OutcomeTable expected) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("", "key basis", "expected", "right tests", "expected", "wrong tests", "expected"));
    for (int k = 0; k < counted.intensities(); k++) {
      List<String> row = new ArrayList<>(List.of(OutcomeTable.INTENSITIES.get(k)));
      for (int outcome = 0; outcome < 3; outcome++) {
        double mean = expected.rows().get(k).get(outcome);
        row.add(Prose.count(Math.round(counted.rows().get(k).get(outcome))));
        row.add(mean < 10 ? Numerals.fixed(mean, 1) : Prose.count(Math.round(mean)));
      }
      rows.add(row);
    }
    return rows;
  }

  void saveCertificate() {
    LinkResult result = shown.get().result();
    List<Path> inputs = Stream.of(plan.get(), counts.get()).filter(Objects::nonNull).toList();
    if (result == null) {
      return;
    }
    Path file =
        prompts.saveAs("Save the Run’s Certificate", "run-certificate", "json").orElse(null);
    if (file == null) {
      return;
    }
    notices.clear(Topic.WRITING);
    queue.submit(
        work -> {
          if (inputs.stream().anyMatch(input -> InputGuard.isSame(input, file))) {
            throw new BadInputException(
                file.getFileName()
                    + " is the run’s plan or its counts, and would be lost. Choose another name.");
          }
          AtomicFile.write(file, Json.write(LinkSubject.certificate(result)));
          return file;
        },
        saved -> notices.tell("Saved " + saved.getFileName() + "."),
        e -> notices.fail(Topic.WRITING, e));
  }

  private static CountedRun readPlan(Path file, Consumer<String> notices) {
    String name = TextInput.name(file);
    Map<String, Object> json = ScenarioFile.json(file);
    return CountedRun.ofPlan(
        name, json, ScenarioFile.parse(json, name, notices).values(LinkSchema.INSTANCE));
  }
}
