package keyrate.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import keyrate.cli.output.Format;
import keyrate.cli.output.TextOutput;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Plan;
import keyrate.search.Planner;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** {@code plan}: the key that n rounds give, or the rounds that a key needs. */
final class PlanCommand implements Command {

  @Override
  public int run(Invocation invocation) {
    invocation.choice("method", List.of(Method.TIGHT), Method.TIGHT);
    Map<String, String> typed = invocation.typed(QubitSchema.INSTANCE);
    Parameters base = invocation.fromScenario(QubitSubject.INSTANCE).open();
    Parameters parameters =
        QubitSchema.INSTANCE.readTyped(
            typed.containsKey(Parameter.N.key()) ? base.without(Parameter.KEY_BITS) : base, typed);
    if ((typed.containsKey(Parameter.N.key()) && parameters.has(Parameter.KEY_BITS))
        || (!parameters.has(Parameter.N) && !parameters.has(Parameter.KEY_BITS))) {
      throw new BadInputException(
          "give either --n, to find the key, or --key-bits, to find the rounds");
    }
    Format format = invocation.format(Format.TEXT);
    Plan plan = invocation.compute(work -> Planner.plan(parameters, work));
    if (!plan.isMet() && parameters.has(Parameter.KEY_BITS)) {
      long wanted = parameters.get(Parameter.KEY_BITS);
      throw new IllegalStateException("key_bits " + wanted + " is out of reach. " + plan.advice());
    }
    RateResult result = plan.result();
    invocation.certify(() -> QubitSubject.certificate(result));
    Map<String, @Nullable Object> fields = QubitSchema.INSTANCE.fields(result.parameters());
    Stream.of(Parameter.HONEST_QBER, Parameter.KEY_BITS, Parameter.ABORT)
        .forEach(input -> fields.put(input.key(), parameters.find(input).orElse(null)));
    fields.putAll(QubitSubject.fields(result));
    fields.put("abort_test", plan.testAbort());
    fields.put("abort_correction_estimate", plan.correctionAbort());
    QubitClaim.addColumns(
        fields, result.parameters(), Optional.of(plan.advice()).filter(advice -> !plan.isMet()));
    invocation.report(format.render(fields, () -> text(plan)));
    return DONE;
  }

  private static String text(Plan plan) {
    RateResult result = plan.result();
    String outcome =
        TextOutput.row("rounds", result.n())
            + TextOutput.outcome(result.rate(), result.keyLength(), TextOutput.verdict(result));
    if (!plan.isMet()) {
      return outcome + "\n" + plan.advice() + "\n";
    }
    return outcome
        + TextOutput.parameters(result)
        + TextOutput.rules(result)
        + "\nThe chance that an honest run aborts, within the "
        + Values.print(result.parameters().get(Parameter.ABORT))
        + " allowed\n"
        + TextOutput.row("  at the test", TextOutput.rounded(plan.testAbort(), 3))
        + TextOutput.row(
            "  in error correction",
            TextOutput.rounded(plan.correctionAbort(), 3)
                + " (an estimate: no real code is promised to reach it)");
  }
}
