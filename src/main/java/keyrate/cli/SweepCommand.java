package keyrate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.io.input.TextInput;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.figure.LinkSweeps;
import keyrate.qubit.figure.QubitSweeps;
import keyrate.rate.BadInputException;
import keyrate.scenario.CommandLines;
import keyrate.scenario.Subjects;
import keyrate.scenario.SweepRequest;
import keyrate.scenario.TableFormat;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import keyrate.subject.ViewState;
import keyrate.subject.sweep.Sweepable;
import keyrate.subject.sweep.Varied;

/** {@code sweep}: any result against any parameter. */
final class SweepCommand implements Command {
  @Override
  public int run(Invocation invocation) {
    Path out = TextInput.path(invocation.option("--out").orElse("-"));
    FigureOutput output = new FigureOutput(invocation, out, TableFormat.SIMPLE);
    Sweep typed = changed(invocation, new Sweep("", "", "rate"));
    if (typed.x().isEmpty() && !invocation.hasScenario()) {
      throw new BadInputException(
          "--x is missing: it must be a parameter and its values, as in n=1e3..1e9");
    }
    for (String name : List.of("--x", "--each", "--y")) {
      if (invocation.flag("--as-saved") && invocation.flag(name)) {
        throw new BadInputException(
            name
                + " cannot go with --as-saved, since the saved zoom and words are for the saved"
                + " sweep");
      }
    }
    List<String> options =
        Subjects.ALL.stream()
            .flatMap(one -> invocation.typed(one.schema()).keySet().stream())
            .toList();
    Sweepable<?> otherwise =
        invocation.flag("--link")
            ? LinkSweeps.INSTANCE
            : typed.x().isEmpty() ? saved(invocation.saved()) : QubitSweeps.INSTANCE;
    Sweepable<?> subject = SweepRequest.subjectOf(typed, options, otherwise);
    for (String key : options) {
      if (!subject.schema().keys().contains(key)) {
        throw new BadInputException(
            CommandLines.optionName(key)
                + " is for the qubit protocols, but this is the sweep of a link");
      }
    }
    Scenario base = invocation.scenario(Subjects.drawing(subject.figure().name()).orElseThrow());
    Sweep sweep = typed.x().isEmpty() ? changed(invocation, subject.in(base)) : typed;
    if (invocation.flag("--steps") && !Varied.isRange(sweep.x())) {
      invocation.ignore("--steps", "x is a list, and not a range");
    }
    if (invocation.flag("--columns") && !invocation.columnsAreOfProfile()) {
      invocation.ignore("--columns", "there is no loss profile to read");
    }
    Scenario scenario =
        SweepRequest.apply(
            subject, base, sweep, invocation.typed(subject.schema(), Set.of()), invocation::remark);
    invocation.remarkOnDetectors(
        scenario.values(LinkSchema.INSTANCE).get(LinkParameters.DETECTOR_EFFICIENCY));
    return output.write(subject.figure(), scenario);
  }

  private static Sweep changed(Invocation invocation, Sweep sweep) {
    return new Sweep(
        invocation.option("--x").orElse(sweep.x()),
        invocation.option("--steps").map(Sweep::readSteps).orElse(sweep.steps()),
        invocation.option("--each").orElse(sweep.each()),
        invocation.option("--y").orElse(sweep.y()),
        sweep.held());
  }

  /** Returns the subject whose sweep a file shows, or else the first that it has a sweep for. */
  private static Sweepable<?> saved(Map<String, Object> json) {
    List<String> shown =
        List.of(
            String.valueOf(json.get("figure")),
            ViewState.read(json.get("view"), remark -> {}).tab());
    Stream<Sweepable<?>> showing =
        Subjects.sweeps().stream().filter(one -> shown.contains(one.figure().name()));
    Stream<Sweepable<?>> having =
        Subjects.sweeps().stream()
            .filter(
                one ->
                    json.containsKey(
                        Subjects.drawing(one.figure().name()).orElseThrow().keys().sweep()));
    return Stream.concat(showing, having)
        .findFirst()
        .orElseThrow(() -> new BadInputException("--x is missing, and the scenario has no sweep"));
  }
}
