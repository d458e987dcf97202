package keyrate.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import keyrate.cli.output.Format;
import keyrate.cli.output.TextOutput;
import keyrate.io.AtomicFile;
import keyrate.qubit.ConvexScript;
import keyrate.qubit.CurveShape;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.Unused;
import keyrate.qubit.advice.Advice;
import keyrate.qubit.advice.Adviser;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Budget;
import keyrate.rate.CrossCheck;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Optimum;
import keyrate.search.Search;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** {@code rate}: one rate, with its budget. */
final class RateCommand implements Command {

  @Override
  public int run(Invocation invocation) {
    Parameters parameters =
        invocation.withOptions(
            QubitSchema.INSTANCE, invocation.fromScenario(QubitSubject.INSTANCE));
    Format format = invocation.format(Format.TEXT);
    boolean lp = invocation.choice("solver", List.of("direct", "lp"), "direct").equals("lp");
    if (lp && invocation.option("--certificate").isPresent()) {
      throw new BadInputException(
          "no certificate with solver lp, which is only a cross-check: use solver direct");
    }
    Optimum optimum = invocation.compute(work -> Search.best(parameters, work));
    RateResult result = optimum.result();
    invocation.certify(() -> QubitSubject.certificate(result));
    if (invocation.flag("--script")) {
      String script = invocation.compute(work -> ConvexScript.of(result, work));
      AtomicFile.write(invocation.requiredPath("--script"), script);
    }
    invocation.ignore(QubitSchema.INSTANCE, Unused.byRate(parameters));
    Stream.of(CurveShape.notConvex(result), CurveShape.lowered(result))
        .flatMap(Optional::stream)
        .forEach(invocation::remark);
    Optional<String> advice =
        invocation
            .compute(work -> new Adviser().advise(parameters, result, work))
            .map(Advice::text);
    Map<String, @Nullable Object> fields = QubitSubject.fields(result);
    Map<String, Double> steps = new LinkedHashMap<>();
    Budget budget = result.budget();
    for (Budget.Step step : Budget.Step.values()) {
      steps.put(step.toString(), budget.size(step));
    }
    fields.putAll(format == Format.JSON ? Map.of("budget", steps) : steps);
    String outcome =
        lp
            ? crossCheck(invocation, result, fields)
            : TextOutput.outcome(result.rate(), result.keyLength(), TextOutput.verdict(result));
    QubitClaim.addColumns(fields, result.parameters(), advice);
    OptimizeCommand.noteEdge(invocation, optimum);
    StringBuilder text = new StringBuilder(outcome + TextOutput.paragraph(advice));
    text.append(TextOutput.parameters(result)).append(TextOutput.rules(result));
    text.append(
        "\n"
            + "The threshold and gamma must be fixed before the run. If your run is over, use the"
            + " key command.\n");
    double most = result.parameters().round().most();
    text.append(
        "\nBudget: what is taken from the "
            + (most == 1 ? "one bit" : Values.print(most) + " bits")
            + " of each round\n");
    steps.forEach(
        (step, size) -> text.append(TextOutput.row("  " + step, TextOutput.rounded(size, 7))));
    invocation.report(format.render(fields, text::toString));
    return DONE;
  }

  /** Puts the LP's result in place of the direct one, and returns it as text. */
  private static String crossCheck(
      Invocation invocation, RateResult direct, Map<String, @Nullable Object> fields) {
    CrossCheck check = invocation.compute(work -> CrossCheck.of(direct, work::check));
    if (!check.failure().isEmpty()) {
      throw new IllegalStateException(check.failure());
    }
    fields.put("rate", check.last().lower());
    fields.put("key_length", check.keyLength());
    fields.put("certified", false);
    fields.put("lp_upper", check.last().upper());
    fields.put("lp_rounds", check.rounds().size());
    fields.put("direct_rate", direct.rate());
    return TextOutput.outcome(
            check.last().lower(), check.keyLength(), "no, not certified: the LP is a cross-check")
        + TextOutput.row("LP rounds", check.rounds().size())
        + TextOutput.row("direct solver's rate", TextOutput.rate(direct.rate()));
  }
}
