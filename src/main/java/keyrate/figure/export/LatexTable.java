package keyrate.figure.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.canvas.RichText;
import keyrate.support.Resources;
import keyrate.text.UserText;
import keyrate.text.Values;

/** A simple table as a LaTeX tabular, for the package booktabs. */
public final class LatexTable {
  private static final int DIGITS = 4;
  private static final String RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String LOWERED = "₋₀₁₂₃₄₅₆₇₈₉";
  private static final Pattern PIECE =
      Pattern.compile("[" + RAISED + "]+|[" + LOWERED + "]+|(?s).");

  /** What stands for each character that LaTeX would read as a command, or that pdfLaTeX lacks. */
  private static final Map<String, String> SPELT =
      Resources.table(LatexTable.class, "latex.tsv").stream()
          .collect(Collectors.toMap(row -> row.get(1), row -> row.get(0)));

  private LatexTable() {}

  public static String of(SimpleTable table) {
    Figure figure = table.figure();
    Axis y = figure.view().y();
    StringBuilder text = new StringBuilder("% This table needs \\usepackage{booktabs}.\n");
    Stream.of(
            List.of(
                RichText.plain(figure.title()),
                "The values are: " + RichText.plain(y.label()),
                figure.settings(),
                figure.note()),
            figure.context(),
            figure.problems())
        .flatMap(List::stream)
        .filter(line -> !line.isEmpty())
        .distinct()
        .forEach(
            line ->
                text.append("% ")
                    .append(UserText.oneLine(line.replace('\u00a0', ' ')))
                    .append('\n'));
    text.append("\\begin{tabular}{")
        .append("r".repeat(table.columns().size() + 1))
        .append("}\n\\toprule\n");
    Stream<String> names =
        Stream.concat(
            Stream.of(RichText.plain(figure.view().x().label())),
            table.columns().stream()
                .map(
                    column ->
                        column.name().equals(y.key()) ? RichText.plain(y.label()) : column.name()));
    // The braces keep a leading [ from being read as an argument of the rule before it.
    String header = row(names.map(name -> "{" + escaped(name) + "}"));
    if (header.matches("(?s).*[^\\x00-\\u017f\\u2013-\\u2026].*")) {
      text.append("% The next line has characters that pdfLaTeX lacks. Use XeLaTeX or LuaLaTeX.\n");
    }
    text.append(header).append("\\midrule\n");
    MathContext ofX = digitsThatTellApart(table.xs());
    for (double x : table.xs()) {
      text.append(
          row(
              Stream.concat(
                  Stream.of(number(x, ofX)),
                  table.columns().stream().map(column -> cell(column, x)))));
    }
    return text.append("\\bottomrule\n\\end{tabular}\n").toString();
  }

  private static MathContext digitsThatTellApart(List<Double> xs) {
    return IntStream.rangeClosed(DIGITS, 17)
        .mapToObj(MathContext::new)
        .filter(digits -> xs.stream().map(x -> number(x, digits)).distinct().count() == xs.size())
        .findFirst()
        .orElse(MathContext.UNLIMITED);
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String cell(SimpleTable.Column column, double x) {
    Double value = column.values().get(x);
    return value == null
        ? ""
        : number(
            value,
            new MathContext(DIGITS, column.isRate() ? RoundingMode.FLOOR : RoundingMode.HALF_UP));
  }

  private static String number(double value, MathContext digits) {
    BigDecimal rounded = new BigDecimal(Values.print(value)).round(digits);
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (value == 0 || (exponent >= -3 && exponent < DIGITS)) {
      return "$" + rounded.toPlainString() + "$";
    }
    String mantissa = rounded.scaleByPowerOfTen(-exponent).toPlainString();
    return "$"
        + (mantissa.matches("1(\\.0*)?") && BigDecimal.valueOf(value).compareTo(rounded) == 0
            ? ""
            : mantissa + " \\times ")
        + "10^{"
        + exponent
        + "}$";
  }

  /** Returns words that LaTeX sets as they stand. */
  static String escaped(String words) {
    return PIECE.matcher(words).replaceAll(piece -> Matcher.quoteReplacement(spelt(piece.group())));
  }

  private static String spelt(String piece) {
    for (String script : List.of(RAISED, LOWERED)) {
      if (script.indexOf(piece.charAt(0)) >= 0) {
        String plain =
            piece
                .chars()
                .mapToObj(c -> String.valueOf("-0123456789".charAt(script.indexOf(c))))
                .collect(Collectors.joining());
        return (script.equals(RAISED) ? "$^{" : "$_{") + plain + "}$";
      }
    }
    return SPELT.getOrDefault(piece, piece);
  }
}
