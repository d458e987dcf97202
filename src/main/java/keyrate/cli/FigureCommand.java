package keyrate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import keyrate.cli.output.OptionAdvice;
import keyrate.figure.Overlay;
import keyrate.rate.Parameter;
import keyrate.refusal.Cause;
import keyrate.scenario.CommandLines;
import keyrate.scenario.Subjects;
import keyrate.scenario.TableFormat;
import keyrate.scenario.overlay.OverlayFile;
import keyrate.subject.FigureKind;
import keyrate.subject.FigureRules;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.text.Schema;
import keyrate.text.UserText;

/** {@code figure}: any figure as a picture or as CSV. */
final class FigureCommand implements Command {

  @Override
  public int run(Invocation invocation) {
    FigureKind<?> kind = Subjects.figure(invocation.argument().orElseThrow());
    FigureOutput output =
        new FigureOutput(
            invocation,
            invocation.requiredPath("--out"),
            invocation.flag("--simple") ? TableFormat.SIMPLE : TableFormat.DETAILED);
    Scenario asked = asked(invocation, kind);
    Scenario scenario = asked.plus(overlays(invocation, kind, asked));
    reportIgnored(invocation, kind, scenario);
    return output.write(kind, scenario);
  }

  /** Returns the scenario with the options applied, and reports any that the figure ignores. */
  private static <V> Scenario asked(Invocation invocation, FigureKind<V> kind) {
    Subject<?> subject = Subjects.drawing(kind.name()).orElseThrow();
    FigureRules<V> rules = kind.rules();
    Schema<V> schema = rules.schema();
    Scenario base = invocation.scenario(subject);
    V before = base.values(schema);
    // A figure may need options that the current result does not. An option stays unread only if
    // neither needs it.
    Set<Parameter<?>> unread =
        new HashSet<>(schema.unread(before, invocation.typed(schema)).keySet());
    V withoutUnread = schema.readTyped(before, invocation.typed(schema, unread));
    unread.retainAll(kind.unusedIn(rules.drawable(base.with(schema, withoutUnread))).keySet());
    V values = invocation.withOptions(schema, before, unread);
    Scenario scenario = rules.drawable(base.with(schema, values));
    Subjects.ALL.stream()
        .flatMap(other -> invocation.typed(other.schema()).keySet().stream())
        .filter(key -> !schema.keys().contains(key))
        .forEach(
            key -> invocation.ignore(CommandLines.optionName(key), subject.say("other option")));
    invocation.ignore(schema, kind.unusedIn(scenario));
    schema.lost(values, scenario.values(schema)).ifPresent(invocation::remark);
    return scenario;
  }

  /**
   * Reads the overlays. Curves with the same name in different files are all kept, and numbered.
   */
  private static List<Overlay> overlays(
      Invocation invocation, FigureKind<?> kind, Scenario scenario) {
    List<String> axes = kind.overlayAxis().map(List::of).orElse(Overlay.AXES);
    Set<String> taken = new HashSet<>();
    List<Overlay> overlays = new ArrayList<>();
    Consumer<Cause> notices = remark -> invocation.notice(OptionAdvice.on(remark));
    for (String typed : invocation.options("--overlay")) {
      Path file = invocation.input(typed);
      for (Overlay one : OverlayFile.read(file, axes, invocation.columns(), scenario, notices)) {
        overlays.add(new Overlay(UserText.unique(one.name(), taken), one.points(), one.axis()));
      }
    }
    List<String> replaced =
        scenario.overlays().stream()
            .filter(one -> axes.contains(one.axis()))
            .map(Overlay::name)
            .filter(taken::contains)
            .toList();
    if (!replaced.isEmpty()) {
      invocation.notice("--overlay replaces the scenario's " + UserText.list(replaced));
    }
    return overlays;
  }

  private static void reportIgnored(Invocation invocation, FigureKind<?> kind, Scenario scenario) {

    if (invocation.options("--overlay").isEmpty()) {
      if (invocation.flag("--columns") && !invocation.columnsAreOfProfile()) {
        invocation.ignore("--columns", "there is no --overlay");
      }
    } else if (kind.inputs(scenario).overlays().isEmpty()) {
      invocation.ignore(
          "--overlay", "figure " + kind + " takes no overlay; keyrate, distance and pulses do");
    }
  }
}
