package keyrate.qubit.paper;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.qubit.Published;
import keyrate.qubit.figure.QubitCache;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.search.PowerFit;
import keyrate.search.Work;
import keyrate.support.Resources;

/** Sets our numbers beside the published ones, in Markdown. Every number of ours is computed. */
public record Report(QubitCache cache, Work work, Map<String, String> blanks) {
  private static final List<Bound> BOUNDS =
      List.of(Bound.ORIGINAL, Bound.IMPROVED, Bound.PETZ, Bound.SANDWICHED_DOWN, Bound.ANSATZ);

  /** Returns report.md with its blanks filled in. */
  public static String write(QubitCache cache, Work work) {
    Report report = new Report(cache, work, new HashMap<>());
    report.published();
    report.bestCells();
    report.fits();
    report.gains();
    String text = Resources.text(Report.class, "report.md").replace("\r", "");
    return Pattern.compile("\\{(.*?)}")
        .matcher(text)
        .replaceAll(blank -> report.blanks.get(blank.group(1)));
  }

  private void published() {
    Parameters settings = PaperFigures.settings(Bound.ORIGINAL);
    header("tangents", "tangents | ours | published | difference");
    for (Point point : Published.BY_TANGENTS) {
      Parameters coarse =
          settings.with(Parameter.GRID, 40L).with(Parameter.TANGENTS, (long) point.x());
      row("tangents", (long) point.x(), compared(best(coarse, 1e8).rate(), point.y()));
    }
    header("heuristic", "n | ours, `tight` | ours, `tangent` | published | difference");
    for (Published.Value value : Published.HEURISTIC) {
      String tight = down(RateModel.solve(value.problem(settings).tight()).rate());
      double tangent = onCell(Bound.ORIGINAL, value).rate();
      row("heuristic", power(value.n()), tight, compared(tangent, value.rate()));
    }
  }

  private void bestCells() {
    List<String> missed = new ArrayList<>();
    double excess = 0;
    header("cells", "bound | n | best cell | ours | published | difference");
    for (Bound bound : BOUNDS) {
      for (Published.Value value : Published.best(bound)) {
        RateResult ours = best(bound, value.n());
        boolean same = ours.gamma() == value.gamma() && ours.deltaAlpha() == value.deltaAlpha();
        excess = Math.max(excess, value.rate() - onCell(bound, value).rate());
        if (!same) {
          missed.add("`" + bound + "` at n = " + power(value.n()));
        }
        String name = "`" + bound + "`" + (bound.certified() ? "" : " (not certified)");
        String cell = same ? "same" : "**other**";
        row("cells", name, power(value.n()), cell, compared(ours.rate(), value.rate()));
        blanks.put(bound + " at " + power(value.n()), down(ours.rate()));
      }
    }
    blanks.put("excess", format("%.1e", excess));
    blanks.put("misses", Integer.toString(missed.size()));
    blanks.put("missed", String.join(", ", missed));
  }

  private void fits() {
    header("fits", "fit | ours | published | difference");
    for (Bound bound : List.of(Bound.IMPROVED, Bound.PETZ)) {
      for (Parameter<Double> fitted : List.of(Parameter.DELTA_ALPHA, Parameter.GAMMA)) {
        PowerFit ours = fit(bound, fitted);
        PowerFit theirs = Published.fit(bound.protocol(), fitted);
        String name = bound.protocol().title() + (fitted == Parameter.GAMMA ? " γ" : " Δα");
        row("fits", name + ", slope", compared(ours.slope(), theirs.slope(), 3));
        row("fits", name + ", intercept", compared(ours.intercept(), theirs.intercept(), 3));
        row("fits", name + ", R²", compared(ours.rSquared(), theirs.rSquared(), 4));
      }
    }
    List<RateResult> theirs =
        Published.best(Bound.PETZ).stream().map(value -> onCell(Bound.PETZ, value)).toList();
    blanks.put("their fit", line(PowerFit.of(theirs, Parameter.GAMMA).orElseThrow()));
    blanks.put("our fit", line(fit(Bound.PETZ, Parameter.GAMMA)));
  }

  private void gains() {
    for (Protocol protocol : Protocol.values()) {
      blanks.put(protocol + " limit", Numerals.down(protocol.limitRate(0.025, 1.1), 5));
      Bound standard = Bound.standard(protocol);
      List<Bound> ours = Stream.of(standard, Bound.strongest(protocol)).distinct().toList();
      String columns =
          ours.stream()
              .map(one -> " | `tight` with `" + one + "` | gain")
              .collect(Collectors.joining());
      header("gains", "n | " + protocol.title() + ", the paper's method" + columns);
      for (double n : Published.ROUNDS) {
        double paper = best(standard, n).rate();
        List<String> cells = new ArrayList<>(List.of(power(n), down(paper)));
        for (Bound bound : ours) {
          double tight = best(Parameters.DEFAULTS.as(bound).tight(), n).rate();
          cells.add(down(tight));
          cells.add(format("%+.6f (%+.3g%%)", tight - paper, 100 * (tight / paper - 1)));
        }
        row("gains", cells.toArray());
      }
    }
  }

  private static RateResult onCell(Bound bound, Published.Value value) {
    return RateModel.solve(value.problem(PaperFigures.settings(bound)));
  }

  private void header(String table, String titles) {
    blanks.computeIfPresent(table, (key, earlier) -> earlier + "\n");
    row(table, titles);
    row(table, titles.replaceAll("[^| ][^|]*[^| ]|[^| ]", "---"));
  }

  private void row(String table, Object... cells) {
    String row =
        Stream.of(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |"));
    blanks.merge(table, row, (earlier, next) -> earlier + "\n" + next);
  }

  private static String compared(double ours, double theirs) {
    String published = BigDecimal.valueOf(theirs).toPlainString();
    return String.join(" | ", down(ours), published, format("%+.1e", ours - theirs));
  }

  private static String compared(double ours, double theirs, int places) {
    return DoubleStream.of(ours, theirs, ours - theirs)
        .mapToObj(value -> Numerals.fixed(value, places).replace('−', '-'))
        .collect(Collectors.joining(" | "));
  }

  private RateResult best(Bound bound, double n) {
    return best(PaperFigures.settings(bound), n);
  }

  private RateResult best(Parameters settings, double n) {
    return cache.point(settings.with(Parameter.N, (long) n), work);
  }

  private PowerFit fit(Bound bound, Parameter<Double> fitted) {
    return PowerFit.of(Published.ROUNDS.stream().map(n -> best(bound, n)).toList(), fitted)
        .orElseThrow();
  }

  private static String line(PowerFit fit) {
    return format("%.3f log₁₀ n + %.3f (R² = %.4f)", fit.slope(), fit.intercept(), fit.rSquared());
  }

  private static String down(double rate) {
    return new BigDecimal(rate).setScale(10, RoundingMode.FLOOR).toPlainString();
  }

  private static String power(double n) {
    return "1e" + Math.round(Math.log10(n));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
