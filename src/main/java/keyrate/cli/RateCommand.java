package keyrate.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import keyrate.io.CsvOutput;
import keyrate.io.Json;
import keyrate.io.ResultFields;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Optimum;
import keyrate.search.Search;
import org.jspecify.annotations.Nullable;

/** {@code rate}: one rate, with its budget. */
final class RateCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
            "rate",
            "Compute one key rate, with its budget.",
            "rate --n 1e6",
            "rate --n 1e6 --protocol six-state --method tight --qber 3% --format json")
        .parameters(Parameter.ofRate())
        .format(Format.TEXT);
  }

  @Override
  public int run(Call call) {
    Parameters parameters = call.parameters();
    Format format = call.format(Format.TEXT);
    Optimum optimum = call.compute(work -> Search.best(parameters, work));
    RateResult result = optimum.result();
    Map<String, @Nullable Object> fields = ResultFields.of(result);
    String outcome = Plain.outcome(result.rate(), result.keyLength(), Plain.verdict(result));
    OptimizeCommand.noteEdge(call, optimum);
    call.terminal().print(render(format, result, fields, outcome));
    return DONE;
  }

  private static String render(
      Format format, RateResult result, Map<String, @Nullable Object> fields, String outcome) {
    Budget budget = result.budget();
    Map<String, Double> steps = new LinkedHashMap<>();
    for (Budget.Step step : Budget.Step.values()) {
      steps.put(step.toString(), budget.size(step));
    }
    return switch (format) {
      case JSON -> {
        fields.put("budget", steps);
        yield Json.write(fields);
      }
      case CSV -> {
        fields.putAll(steps);
        yield CsvOutput.line(fields.keySet()) + CsvOutput.line(fields.values());
      }
      case TEXT ->
          outcome
              + Plain.parameters(result)
              + Plain.rules(result)
              + "\nBudget: one bit per round, less\n"
              + steps.entrySet().stream()
                  .map(step -> Plain.row("  " + step.getKey(), Plain.rounded(step.getValue(), 7)))
                  .collect(Collectors.joining());
    };
  }
}
