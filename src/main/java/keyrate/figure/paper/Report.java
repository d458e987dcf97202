package keyrate.figure.paper;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.explain.QubitBench;
import keyrate.figure.Numerals;
import keyrate.figure.qubit.Published;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.search.PowerFit;
import keyrate.search.Work;

/** Sets our numbers beside the published ones, in Markdown. Every number of ours is computed. */
public final class Report {
  private static final List<Bound> BOUNDS =
      List.of(Bound.ORIGINAL, Bound.IMPROVED, Bound.PETZ, Bound.SANDWICHED_DOWN, Bound.ANSATZ);

  private final QubitBench bench;
  private final Work work;
  private final StringBuilder text = new StringBuilder();
  private final List<String> missed = new ArrayList<>();
  private double largestExcess;

  private Report(QubitBench bench, Work work) {
    this.bench = bench;
    this.work = work;
  }

  public static String write(QubitBench bench, Work work) {
    Report report = new Report(bench, work);
    report.say("# Goh and Tan's results, computed afresh");
    report.say(
        "Published values are from Goh Jun Hui and Ernest Y.-Z. Tan, *Simple QKD keyrate"
            + " computations from tangent-line bounds*, and their result tables"
            + " (github.com/HackoAwesome/BB84keyrate). The settings are theirs: T = 0.025, ε ="
            + " 1e-10, ξ = 1.1, ε⊥ = 0.01, 100 uniform tangents and a 100×100 grid. Rates are in"
            + " bits per round and ours are rounded down. Each difference is ours minus theirs.");
    report.convergence();
    report.heuristic();
    report.bestCells();
    report.fits();
    report.disagreements();
    report.gains();
    return report.text.toString().stripTrailing() + "\n";
  }

  private void convergence() {
    say("## Tangent count (figure 1)");
    say(
        "BB84 `original` at n = 1e8, on a 40×40 grid. Figure 2 runs between this grid and that of"
            + " the table for figure 4.");
    table(
        List.of("tangents", "ours", "published", "difference"),
        Published.BY_TANGENTS.stream()
            .map(
                point ->
                    row(
                        List.of((long) point.x()),
                        best(
                                PaperFigures.settings(Bound.ORIGINAL)
                                    .with(Parameter.GRID, 40L)
                                    .with(Parameter.TANGENTS, (long) point.x()),
                                1e8)
                            .rate(),
                        point.y())));
  }

  private void heuristic() {
    say("## Against Arqand, Hahn and Tan (figure 3)");
    say(
        "Their values come from a heuristic search, for a protocol without the paper's extra abort"
            + " rule. The difference is the price of that rule and of the tangents. Our method"
            + " `tight` needs neither, and matches their numbers to the digits printed.");
    Parameters settings = PaperFigures.settings(Bound.ORIGINAL);
    table(
        List.of("n", "ours, `tight`", "ours, `tangent`", "published", "difference"),
        Published.HEURISTIC.stream()
            .map(
                value ->
                    row(
                        List.of(
                            power(value.n()),
                            down(RateModel.solve(value.problem(settings).tight()).rate())),
                        RateModel.solve(value.problem(settings)).rate(),
                        value.rate())));
  }

  private void bestCells() {
    say("## Best rates (figures 4 and 7)");
    List<List<Object>> rows = new ArrayList<>();
    for (Bound bound : BOUNDS) {
      for (Published.Value value : Published.best(bound)) {
        RateResult ours = best(bound, value.n());
        boolean same = ours.gamma() == value.gamma() && ours.deltaAlpha() == value.deltaAlpha();
        largestExcess =
            Math.max(
                largestExcess,
                value.rate() - RateModel.solve(value.problem(PaperFigures.settings(bound))).rate());
        if (!same) {
          missed.add("`" + bound + "` at n = " + power(value.n()));
        }
        rows.add(
            row(
                List.of(
                    "`" + bound + "`" + (bound.certified() ? "" : " (not certified)"),
                    power(value.n()),
                    same ? "same" : "**other**"),
                ours.rate(),
                value.rate()));
      }
    }
    table(List.of("bound", "n", "best cell", "ours", "published", "difference"), rows.stream());
  }

  private void fits() {
    say("## Fits against log₁₀ n (figures 5, 6, 8 and 9)");
    List<List<Object>> rows = new ArrayList<>();
    for (Bound bound : List.of(Bound.IMPROVED, Bound.PETZ)) {
      for (Parameter<Double> fitted : List.of(Parameter.DELTA_ALPHA, Parameter.GAMMA)) {
        PowerFit ours = fit(bound, fitted);
        PowerFit theirs = Published.fit(bound.protocol(), fitted);
        String name = bound.protocol().title() + (fitted == Parameter.GAMMA ? " γ" : " Δα");
        rows.add(fitRow(name + ", slope", ours.slope(), theirs.slope(), 3));
        rows.add(fitRow(name + ", intercept", ours.intercept(), theirs.intercept(), 3));
        rows.add(fitRow(name + ", R²", ours.rSquared(), theirs.rSquared(), 4));
      }
    }
    table(List.of("fit", "ours", "published", "difference"), rows.stream());
  }

  private void disagreements() {
    PowerFit full = fit(Bound.PETZ, Parameter.GAMMA);
    PowerFit onTheirCells =
        PowerFit.of(
                Published.best(Bound.PETZ).stream()
                    .map(value -> RateModel.solve(value.problem(PaperFigures.settings(Bound.PETZ))))
                    .toList(),
                Parameter.GAMMA)
            .orElseThrow();
    say("## Where we disagree, and why");
    say(
        "1. **The last digits.** On their own cells, their rates lie above the true minimum by up"
            + " to "
            + format("%.1e", largestExcess)
            + ". An iterative solver stops near a minimum, from above; we use its closed form.");
    say(
        "2. **Missed cells.** The paper says that its solver did not converge on many cells. We"
            + " solve them all, and find a better cell "
            + missed.size()
            + " times: "
            + String.join(", ", missed)
            + ".");
    say(
        "3. **The six-state γ fit.** The missed cell for `petz` moves it. On their cells we get "
            + line(onTheirCells)
            + ", and on the full grid "
            + line(full)
            + ".");
    say(
        "4. **`sandwiched-down` ahead of `petz` at n = 1e7.** The paper puts this down to the"
            + " tangents, but it comes from the same missed cell. On the full grid `petz` gives "
            + down(best(Bound.PETZ, 1e7).rate())
            + " and `sandwiched-down` "
            + down(best(Bound.SANDWICHED_DOWN, 1e7).rate())
            + ".");
    say(
        "5. **The best of their three six-state bounds.** The paper names `petz`, but at n = 1e3"
            + " `ansatz` gives "
            + down(best(Bound.ANSATZ, 1e3).rate())
            + " against "
            + down(best(Bound.PETZ, 1e3).rate())
            + ". It is not certified, since nobody has proved it convex.");
    say(
        "6. **The asymptotes.** Their dashed lines, 0.663 and 0.710, are for ξ = 1. Their curves"
            + " use ξ = 1.1, and so tend to "
            + Numerals.down(Protocol.BB84.limitRate(0.025, 1.1), 5)
            + " and "
            + Numerals.down(Protocol.SIX_STATE.limitRate(0.025, 1.1), 5)
            + ". Our figures show both.");
  }

  private void gains() {
    say("## What `tight` and `exact` gain");
    say(
        "Both go beyond the paper. Each is at its own best γ and α, and each gain is over the"
            + " paper's method on its full grid.");
    for (Protocol protocol : Protocol.values()) {
      Bound standard = Bound.standard(protocol);
      List<Bound> ours = Stream.of(standard, Bound.strongest(protocol)).distinct().toList();
      List<String> header =
          new ArrayList<>(List.of("n", protocol.title() + ", the paper's method"));
      ours.forEach(bound -> header.addAll(List.of("`tight` with `" + bound + "`", "gain")));
      table(
          header,
          Published.ROUNDS.stream()
              .map(
                  n -> {
                    double paper = best(standard, n).rate();
                    List<Object> row = new ArrayList<>(List.of(power(n), down(paper)));
                    for (Bound bound : ours) {
                      double tight = best(Parameters.DEFAULTS.as(bound).tight(), n).rate();
                      row.addAll(
                          List.of(
                              down(tight),
                              format("%+.6f", tight - paper)
                                  + format(" (%+.3g%%)", 100 * (tight / paper - 1))));
                    }
                    return row;
                  }));
    }
  }

  private RateResult best(Bound bound, double n) {
    return best(PaperFigures.settings(bound), n);
  }

  private RateResult best(Parameters settings, double n) {
    return bench.point(settings.with(Parameter.N, (long) n), work);
  }

  private PowerFit fit(Bound bound, Parameter<Double> fitted) {
    return PowerFit.of(Published.ROUNDS.stream().map(n -> best(bound, n)).toList(), fitted)
        .orElseThrow();
  }

  private static String line(PowerFit fit) {
    return format("%.3f log₁₀ n", fit.slope())
        + format(" + %.3f", fit.intercept())
        + format(" (R² = %.4f)", fit.rSquared());
  }

  private static List<Object> row(List<?> start, double ours, double theirs) {
    return Stream.<Object>concat(
            start.stream(),
            Stream.of(
                down(ours),
                BigDecimal.valueOf(theirs).toPlainString(),
                format("%+.1e", ours - theirs)))
        .toList();
  }

  private static List<Object> fitRow(String name, double ours, double theirs, int places) {
    return Stream.<Object>concat(
            Stream.of(name),
            DoubleStream.of(ours, theirs, ours - theirs)
                .mapToObj(value -> Numerals.fixed(value, places).replace('−', '-')))
        .toList();
  }

  private static String down(double rate) {
    return new BigDecimal(rate).setScale(10, RoundingMode.FLOOR).toPlainString();
  }

  private static String power(double n) {
    return "1e" + Math.round(Math.log10(n));
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }

  private void say(String paragraph) {
    text.append(paragraph).append("\n\n");
  }

  private void table(List<String> header, Stream<List<Object>> rows) {
    say(
        Stream.concat(Stream.of(header, Collections.nCopies(header.size(), "---")), rows)
            .map(
                row ->
                    row.stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(" | ", "| ", " |")))
            .collect(Collectors.joining("\n")));
  }
}
