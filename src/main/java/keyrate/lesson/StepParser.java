package keyrate.lesson;

import static keyrate.lesson.LineKey.ANSWER;
import static keyrate.lesson.LineKey.DONE;
import static keyrate.lesson.LineKey.GOAL;
import static keyrate.lesson.LineKey.GUESSES;
import static keyrate.lesson.LineKey.HIDDEN;
import static keyrate.lesson.LineKey.LINK;
import static keyrate.lesson.LineKey.LOCKED;
import static keyrate.lesson.LineKey.MOVE;
import static keyrate.lesson.LineKey.PANEL;
import static keyrate.lesson.LineKey.PLOT;
import static keyrate.lesson.LineKey.QUESTION;
import static keyrate.lesson.LineKey.RESULT;
import static keyrate.lesson.LineKey.SCENARIO;
import static keyrate.lesson.LineKey.SETTINGS;
import static keyrate.lesson.LineKey.SHOW;
import static keyrate.lesson.LineKey.STORY;
import static keyrate.lesson.LineKey.TASK;
import static keyrate.lesson.LineKey.TITLE;
import static keyrate.lesson.LineKey.WITHOUT;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.figure.Figure;
import keyrate.figure.Series;
import keyrate.link.LinkSchema;
import keyrate.link.subject.LinkSubject;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.scenario.Opened;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.ViewState;
import keyrate.support.Span;
import keyrate.text.DecimalMark;
import keyrate.text.Schema;
import keyrate.text.UserText;
import keyrate.text.Values;

/**
 * Turns the lines of a step into the step.
 *
 * @param scenarios opens a scenario by the name that a step gives it
 * @param remarks is told of each line that may not do what its writer meant
 */
record StepParser(StepLines lines, Function<String, Opened> scenarios, Consumer<String> remarks) {
  private static final int MOST_GUESSES = 6;

  LessonStep parse() {
    if (!lines.has(TITLE)) {
      throw new BadInputException(
          "line "
              + lines.start
              + ": the step that starts here has no title. A blank line starts a step, so a step"
              + " must have none inside it");
    }
    LessonStep.Setting setting = setting();
    Subject<?> subject = setting.subject();
    boolean predicts = lines.has(GUESSES);
    lines.require(GUESSES, lines.has(QUESTION), "need a question in their step");
    lines.require(DONE, lines.has(MOVE), "needs a move in its step");
    lines.require(GOAL, !lines.has(RESULT), "cannot go with a result: give each its own step");
    lines.require(PLOT, predicts, "is covered only until a prediction, so it needs guesses");
    lines.require(
        HIDDEN,
        predicts,
        "hides series only until a prediction, so it needs guesses. To hide them for good, write"
            + " without");
    for (LineKey key : List.of(PLOT, HIDDEN, WITHOUT)) {
      lines.require(
          key,
          setting.plot().isPresent(),
          "needs one plot to be shown, as in \"show: envelope on tangents\"");
    }
    LessonStep step =
        new LessonStep(
            lines.start,
            new LessonStep.Words(
                lines.text(TITLE),
                lines.text(STORY),
                lines.text(QUESTION),
                lines.text(TASK),
                lines.text(ANSWER)),
            setting,
            lines.read(GUESSES, StepParser::guesses),
            lines.has(MOVE) ? Optional.of(move(subject.schema(), setting)) : Optional.empty(),
            lines.read(RESULT, name -> Measure.named(name, setting)),
            lines.read(GOAL, text -> Goal.read(text, setting)),
            lines.read(LOCKED, names -> locked(subject.schema(), names)).orElse(Set.of()));
    lines.require(MOVE, step.forbids(step.after()).isEmpty(), "changes something that is locked");
    remarkOn(step, subject.schema());
    return step;
  }

  private <V> void remarkOn(LessonStep step, Schema<V> schema) {
    for (Parameter<?> one : schema.searched()) {
      if (step.locked().contains(one)
          && schema.find(step.setting().scenario().values(schema), one).isEmpty()) {
        remarks.accept(
            lines.place(LOCKED)
                + one
                + " is locked but has no value, so it follows its best one. Give it a value to hold"
                + " it still");
      }
    }
    if (schema.equals(LinkSchema.INSTANCE)) {
      Schema.namesIn(lines.text(SETTINGS)).stream()
          .filter(name -> LinkSchema.INSTANCE.names().keyOf(name).isPresent())
          .forEach(
              name ->
                  remarks.accept(
                      lines.place(SETTINGS)
                          + name
                          + " is set for the qubit protocol, and the link in this step has its own:"
                          + " set that under link"));
    }
  }

  /** Refuses a series that the step's plot lacks. The plot must be computed to know that. */
  void checkSeries(LessonStep.Setting setting, ResultCache cache) {
    for (LineKey key : List.of(HIDDEN, WITHOUT)) {
      lines.read(
          key,
          names -> {
            Figure figure =
                setting.plot().orElseThrow().plot(setting.scenario(), cache, Work.onAllCores());
            List<String> ids =
                figure.panels().stream()
                    .flatMap(panel -> panel.series().stream())
                    .map(Series::id)
                    .distinct()
                    .toList();
            for (String id : words(names)) {
              if (!ids.contains(id)) {
                throw new BadInputException(
                    "the plot has no series "
                        + UserText.quote(id)
                        + ", but "
                        + String.join(", ", ids));
              }
            }
            return ids;
          });
    }
  }

  private LessonStep.Setting setting() {
    Optional<Opened> opened = lines.read(SCENARIO, scenarios);
    ViewState saved = opened.map(LessonTab::viewOf).orElse(ViewState.NONE);
    ViewState view =
        lines
            .read(SHOW, LessonTab::read)
            .map(shown -> shown.with(saved.plots()))
            .orElse(
                saved.tab().isEmpty() ? saved.onTab(lines.has(LINK) ? "link" : "overview") : saved);
    Scenario start = opened.map(Opened::scenario).orElse(Subjects.START);
    Scenario qubits =
        lines.read(SETTINGS, pairs -> changed(QubitSchema.INSTANCE, start, pairs)).orElse(start);
    Scenario both =
        lines.read(LINK, pairs -> changed(LinkSchema.INSTANCE, qubits, pairs)).orElse(qubits);
    return new LessonStep.Setting(
        view.tab().startsWith("link") ? LinkSubject.INSTANCE : QubitSubject.INSTANCE,
        both,
        view,
        lines.read(
            PANEL,
            text -> Values.choice("panel", List.of("hidden", "shown"), text).equals("shown")),
        lines.read(PLOT, text -> Values.choice("plot", List.of("covered"), text)).isPresent(),
        Set.copyOf(words(lines.text(HIDDEN))),
        Set.copyOf(words(lines.text(WITHOUT))));
  }

  private static List<String> words(String text) {
    return Stream.of(text.split("[\\s,]+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  /** No value here is taken for the name of a file. */
  static <V> Scenario changed(Schema<V> schema, Scenario scenario, String pairs) {
    if (pairs.matches(".*[,;]\\s*[^\\s=,;]+\\s*=.*")) {
      throw new BadInputException("put only a space between two settings, as in n=1e6 qber=3%");
    }
    for (String name : Schema.namesIn(pairs)) {
      if (schema.names().keyOf(name).isEmpty()
          && LinkSchema.INSTANCE.names().keyOf(name).isPresent()) {
        throw new BadInputException(
            name
                + " belongs to the link: set it under link, and move it only in a step that shows"
                + " the Link tab");
      }
    }
    return Subjects.drawable(
        scenario.with(schema, schema.readPairs(scenario.values(schema), pairs)));
  }

  private static LessonStep.Guesses guesses(String text) {
    // A bar without spaces may belong to a guess, as in H(A|E).
    List<String> all =
        Stream.of(text.split(text.contains(" | ") ? " \\| " : "\\|", -1))
            .map(String::strip)
            .toList();
    List<String> plain = all.stream().map(guess -> guess.replaceFirst("^\\*\\s*", "")).toList();
    if (all.size() < 2
        || all.size() > MOST_GUESSES
        || plain.contains("")
        || all.stream().filter(guess -> guess.startsWith("*")).count() != 1) {
      throw new BadInputException(
          "guesses must be two to six texts with | between them, and a star before the one that is"
              + " right");
    }
    return new LessonStep.Guesses(
        plain, (int) all.stream().takeWhile(guess -> !guess.startsWith("*")).count());
  }

  private Move move(Schema<?> schema, LessonStep.Setting setting) {
    Scenario before = setting.scenario();
    if (lines.text(MOVE).equals(Move.LINE)) {
      Parameters values = before.values(QubitSchema.INSTANCE);
      boolean fits =
          LessonTab.write(setting.view()).equals("envelope on tangents")
              && values.get(Parameter.METHOD) == Method.TANGENT
              && !values.has(Parameter.CURVE);
      lines.require(
          MOVE,
          fits,
          "of the line needs \"show: envelope on tangents\", a built-in protocol and method"
              + " tangent");
      lines.require(DONE, false, "cannot go with a move of the line");
      return new Move(schema, Move.LINE, List.of(Move.LINE), before, before, Optional.empty());
    }
    Scenario after = lines.read(MOVE, pairs -> changed(schema, before, pairs)).orElseThrow();
    List<String> keys =
        Schema.namesIn(lines.text(MOVE)).stream()
            .map(name -> parameter(schema, name).key())
            .toList();
    Parameter<?> control = schema.parameter(keys.get(0));
    lines.require(
        MOVE, !after.equals(before), "changes nothing, since the step starts with those values");
    Move move =
        new Move(
            schema, lines.text(MOVE), keys, before, after, lines.read(DONE, StepParser::range));
    lines.require(DONE, !control.type().isEnum(), "needs a move of a number");
    lines.require(DONE, move.holdsItsOwnValue(), "must hold the value of the move");
    lines.require(
        DONE,
        !move.isDoneIn(before),
        "holds the value that the step starts with, so there is nothing to do");
    return move;
  }

  private static Span range(String text) {
    List<Double> ends =
        Stream.of(text.split("\\s*\\.\\.\\s*|\\s+", -1))
            .map(
                end ->
                    Values.number(
                        "done", end, any -> true, "two numbers", DecimalMark.POINT, false))
            .toList();
    if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
      throw new BadInputException("done must be two numbers in rising order");
    }
    return Span.linear(ends.get(0), ends.get(1));
  }

  private static Set<Parameter<?>> locked(Schema<?> schema, String names) {
    return words(names).stream()
        .<Parameter<?>>map(name -> parameter(schema, name))
        .collect(Collectors.toSet());
  }

  private static Parameter<?> parameter(Schema<?> schema, String name) {
    return schema.parameter(
        schema
            .names()
            .keyOf(name)
            .orElseGet(() -> Values.choice("a parameter", schema.keys(), name)));
  }
}
