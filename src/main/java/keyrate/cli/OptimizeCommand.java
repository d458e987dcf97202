package keyrate.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import keyrate.cli.output.Format;
import keyrate.cli.output.TextOutput;
import keyrate.qubit.FixedCost;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.Unused;
import keyrate.qubit.advice.Advice;
import keyrate.qubit.advice.Adviser;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Optimum;
import keyrate.search.PowerFit;
import keyrate.search.Search;
import keyrate.subject.MeaningColumns;
import keyrate.text.Prose;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** {@code optimize}: the best γ and Δα for each n, and their fits. */
final class OptimizeCommand implements Command {

  @Override
  public int run(Invocation invocation) {
    List<Parameters> problems = problems(invocation);
    Format format = invocation.format(Format.TEXT);
    List<Optimum> optima =
        invocation.compute(work -> work.map(problems, problem -> Search.best(problem, work)));
    optima.forEach(optimum -> noteEdge(invocation, optimum));
    List<RateResult> results = optima.stream().map(Optimum::result).toList();
    invocation.ignore(QubitSchema.INSTANCE, Unused.byRate(problems.get(0)));
    Adviser adviser = new Adviser();
    List<Integer> places = IntStream.range(0, results.size()).boxed().toList();
    List<Optional<Advice>> advice =
        invocation.compute(
            work -> work.map(places, i -> adviser.advise(problems.get(i), results.get(i), work)));
    List<Map<String, @Nullable Object>> rows = results.stream().map(QubitSubject::fields).toList();
    for (int i : places) {
      QubitClaim.addColumns(
          rows.get(i), results.get(i).parameters(), advice.get(i).map(Advice::text));
    }
    Map<String, Object> fits = new LinkedHashMap<>();
    List<String> fitLines = new ArrayList<>();
    for (Parameter<Double> fitted : List.of(Parameter.DELTA_ALPHA, Parameter.GAMMA)) {
      PowerFit fit = PowerFit.of(results, fitted).orElse(null);
      if (fit != null && !problems.get(0).has(fitted)) {
        Map<String, Double> numbers =
            Map.of("slope", fit.slope(), "intercept", fit.intercept(), "r_squared", fit.rSquared());
        fits.put(fitted.key(), new TreeMap<>(numbers));
        fitLines.add(describe(fitted.key(), fit));
      }
    }
    if (results.size() >= 3 && PowerFit.of(results, Parameter.GAMMA).isEmpty()) {
      fitLines = List.of("no fit: fewer than three different n give key");
    }
    Map<String, Object> json = new LinkedHashMap<>(Map.of("results", rows));
    json.put("fits", fits);
    String fitted = fitLines.isEmpty() ? "" : "\n" + String.join("\n", fitLines) + "\n";
    invocation.report(
        format.render(json, rows, () -> text(results) + remarks(results, rows) + fitted));
    if (format == Format.CSV) {
      fitLines.forEach(invocation::notice);
    }
    return DONE;
  }

  @Override
  public Set<String> lists() {
    return Set.of(Parameter.N.key());
  }

  private static List<Parameters> problems(Invocation invocation) {
    Parameters base = invocation.fromScenario(QubitSubject.INSTANCE);
    // If the scenario fixes both γ and Δα, they are freed. Otherwise there would be nothing to
    // find, and they only suit the scenario's own n anyway.
    Parameters open =
        base.has(Parameter.GAMMA) && base.has(Parameter.DELTA_ALPHA) ? base.open() : base;
    List<Parameters> problems = problems(open, invocation.typed(QubitSchema.INSTANCE, Set.of()));
    QubitSchema.INSTANCE.caveats(problems.get(0), Set.of()).forEach(invocation::remark);
    problems.stream()
        .flatMap(problem -> QubitSchema.INSTANCE.lost(base, problem).stream())
        .findFirst()
        .ifPresent(invocation::remark);
    return problems;
  }

  private static List<Parameters> problems(Parameters open, Map<String, Object> typed) {
    String list = (String) typed.get(Parameter.N.key());
    if (list == null) {
      return List.of(QubitSchema.INSTANCE.readTyped(open, typed));
    }
    List<Parameters> problems = new ArrayList<>();
    for (String n : list.split(",", -1)) {
      typed.put(Parameter.N.key(), n);
      try {
        Values.parse(Parameter.N, n);
      } catch (BadInputException e) {
        throw list.contains(",")
            ? new BadInputException(e.getMessage() + " (in a list, a comma always separates)", e)
            : e;
      }
      problems.add(QubitSchema.INSTANCE.readTyped(open, typed));
    }
    return problems;
  }

  static void noteEdge(Invocation invocation, Optimum optimum) {
    if (optimum.onGridEdge()) {
      String remark = "the best cell is on the edge of the grid; --search refined looks beyond it";
      invocation.notice("n = " + optimum.result().n() + ": " + remark);
    }
  }

  private static String describe(String key, PowerFit fit) {
    return String.format(
        Locale.ROOT,
        "fit: log10 %s = %.3f log10 n %s %.3f  (R^2 = %.4f)",
        key,
        fit.slope(),
        fit.intercept() < 0 ? "-" : "+",
        Math.abs(fit.intercept()),
        fit.rSquared());
  }

  private static String remarks(
      List<RateResult> results, List<Map<String, @Nullable Object>> rows) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < results.size(); i++) {
      String start = "n = " + results.get(i).n() + ": ";
      Consumer<Object> add = remark -> text.append(start + Prose.ascii(remark.toString()) + "\n");
      FixedCost.describe(results.get(i).parameters()).ifPresent(add);
      Optional.ofNullable(rows.get(i).get(MeaningColumns.ADVICE)).ifPresent(add);
    }
    return text.toString();
  }

  private static String text(List<RateResult> results) {
    StringBuilder text =
        new StringBuilder(
            TextOutput.columns(List.of("n", "gamma", "delta_alpha", "rate", "key_length")));
    for (RateResult result : results) {
      String gamma = TextOutput.rounded(result.gamma(), 7);
      String delta = TextOutput.rounded(result.deltaAlpha(), 7);
      String rate = TextOutput.rate(result.rate());
      Object key = result.keyLength() == 0 ? "0 (no key)" : result.keyLength();
      text.append(TextOutput.columns(List.of(result.n(), gamma, delta, rate, key)));
    }
    return text + "\ncertified: " + TextOutput.verdict(results.get(0)) + "\n";
  }
}
