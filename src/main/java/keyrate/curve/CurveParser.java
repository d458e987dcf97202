package keyrate.curve;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.curve.Step.Op;

/**
 * Reads lines of {@code name = formula}. A formula can only compute: it has no loops, and calls
 * nothing but five functions.
 */
final class CurveParser {
  static final int MOST_BYTES = 8 * 1024;
  private static final int MOST_LINES = 100;
  private static final int MOST_LEVELS = 64;
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\s\\p{Z}\\p{Cf}]*+((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+−]?\\d+)?|[\\p{L}_][\\p{L}\\d_]*|\\*\\*|.)?");
  private static final Map<String, String> SAME =
      Map.of(
          "**", "^", "−", "-", "–", "-", "×", "*", "·", "*", "÷", "/", "α", "alpha", "β", "beta");
  private static final List<String> FUNCTIONS = List.of("sqrt", "exp", "ln", "log2", "h");
  private static final List<String> GIVEN = List.of("Q", "alpha", "beta");

  /**
   * One line that defines a name.
   *
   * @param step the place of its result among the steps
   * @param text the line without its comment
   */
  record Definition(String name, int step, int line, int column, String text) {
    CurveError error(String cause) {
      return new CurveError(line, column, cause);
    }
  }

  private record Token(String text, int column) {}

  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Integer> names = new HashMap<>();
  final Map<String, Definition> definitions = new LinkedHashMap<>();

  /** The names that some formula has used. */
  final Set<String> used = new HashSet<>();

  private final Deque<Token> tokens = new ArrayDeque<>();
  private int line;
  private int level;

  CurveParser(String text) {
    if (text.length() > MOST_BYTES || text.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
      throw new CurveError(0, 0, "a curve may have at most 8 KB of text");
    }
    if (text.lines().count() > MOST_LINES) {
      throw new CurveError(0, 0, "a curve may have at most " + MOST_LINES + " lines");
    }
    int alpha = add(new Step(Op.ALPHA, 0, 0, Interval.ZERO, false, true, 0, 0));
    names.put("alpha", alpha);
    names.put("Q", add(new Step(Op.Q, 0, 0, Interval.ZERO, true, false, 0, 0)));
    names.put(
        "beta",
        step(
            Op.DIVIDE,
            alpha,
            step(Op.SUBTRACT, step(Op.ADD, alpha, alpha, 0), number(Interval.ONE), 0),
            0));
    for (String one : text.lines().toList()) {
      line++;
      read(one.split("#", 2)[0]);
    }
  }

  /** Returns the steps that a line needs, with its result last. */
  List<Step> stepsOf(Definition definition) {
    boolean[] needed = new boolean[definition.step() + 1];
    needed[definition.step()] = true;
    for (int i = definition.step(); i >= 0; i--) {
      needed[steps.get(i).first()] |= needed[i];
      needed[steps.get(i).second()] |= needed[i];
    }
    int[] places = new int[needed.length];
    List<Step> own = new ArrayList<>();
    for (int i = 0; i < needed.length; i++) {
      Step step = steps.get(i);
      places[i] = own.size();
      if (needed[i]) {
        own.add(
            new Step(
                step.op(),
                places[step.first()],
                places[step.second()],
                step.number(),
                step.usesQ(),
                step.usesAlpha(),
                step.line(),
                step.column()));
      }
    }
    return own;
  }

  private void read(String code) {
    tokens.clear();
    for (Matcher token = TOKEN.matcher(code); token.find() && token.group(1) != null; ) {
      tokens.add(new Token(SAME.getOrDefault(token.group(1), token.group(1)), token.start(1) + 1));
    }
    if (tokens.isEmpty()) {
      return;
    }
    tokens.add(new Token("", code.stripTrailing().length() + 1));
    Token name = tokens.remove();
    if (!isName(name) || !take("=")) {
      throw error(name, "a line must be a name, an equals sign and a formula, as in H = 1 - h(Q)");
    }
    if (GIVEN.contains(name.text())
        || FUNCTIONS.contains(name.text())
        || name.text().equals("log")) {
      throw error(
          name,
          name.text()
              + " already has a meaning, so it cannot be defined"
              + (name.text().equals("h") ? ": the curve is H" : ""));
    }
    if (names.containsKey(name.text())) {
      throw error(name, name.text() + " is defined twice");
    }
    int result = sum();
    if (!next().text().isEmpty()) {
      throw unexpected(next());
    }
    names.put(name.text(), result);
    definitions.put(
        name.text(),
        new Definition(
            name.text(),
            result,
            line,
            name.column(),
            code.replaceAll("[\\s\\p{Z}\\p{Cf}]+", " ").strip()));
  }

  private int sum() {
    int left = product();
    while (next().text().equals("+") || next().text().equals("-")) {
      Token sign = tokens.remove();
      left = step(sign.text().equals("+") ? Op.ADD : Op.SUBTRACT, left, product(), sign.column());
    }
    return left;
  }

  private int product() {
    int left = signed();
    while (next().text().equals("*") || next().text().equals("/")) {
      Token sign = tokens.remove();
      left = step(sign.text().equals("*") ? Op.MULTIPLY : Op.DIVIDE, left, signed(), sign.column());
    }
    return left;
  }

  /**
   * Every kind of nesting passes through here. A power binds tighter than a sign before it, and
   * groups from the right.
   */
  private int signed() {
    Token first = next();
    if (level++ > MOST_LEVELS) {
      throw error(first, "a formula may be nested at most " + MOST_LEVELS + " levels deep");
    }
    int result;
    if (take("-")) {
      result = step(Op.NEGATE, signed(), first.column());
    } else if (take("+")) {
      result = signed();
    } else {
      int base = atom();
      int column = next().column();
      result = take("^") ? step(Op.POWER, base, signed(), column) : base;
    }
    level--;
    return result;
  }

  private int atom() {
    Token token = next();
    if (token.text().equals("(")) {
      return bracket();
    }
    if (isNumber(token)) {
      return number(literal(tokens.remove()));
    }
    if (!isName(token)) {
      throw error(
          token,
          token.text().isEmpty()
              ? "the formula ends too soon"
              : "a number, a name or a bracket must come here, not " + quoted(token));
    }
    tokens.remove();
    if (FUNCTIONS.contains(token.text())) {
      return call(token);
    }
    Integer known = names.get(token.text());
    if (known == null) {
      throw error(token, unknown(token.text()));
    }
    used.add(token.text());
    return known;
  }

  private int bracket() {
    Token open = tokens.remove();
    int inside = sum();
    if (!take(")")) {
      throw next().text().isEmpty()
          ? error(open, "this bracket is never closed")
          : unexpected(next());
    }
    return inside;
  }

  private int call(Token name) {
    if (!next().text().equals("(")) {
      throw error(name, name.text() + " needs brackets, as in " + name.text() + "(Q)");
    }
    int inside = bracket();
    int column = name.column();
    return switch (name.text()) {
      case "sqrt" -> step(Op.POWER, inside, number(Interval.of(0.5)), column);
      case "exp" -> step(Op.EXP, inside, column);
      case "ln" -> step(Op.LN, inside, column);
      case "log2" -> step(Op.DIVIDE, step(Op.LN, inside, column), number(Interval.LN2), column);
      default -> step(Op.ENTROPY, inside, column);
    };
  }

  /** A decimal such as 0.1 lies between two doubles. */
  private Interval literal(Token token) {
    String digits = token.text().replace('−', '-');
    double value = Double.parseDouble(digits);
    if (digits.matches("[0.]+([eE].*)?")) {
      return Interval.ZERO;
    }
    if (value > 1e300 || value < 1e-300) {
      throw error(token, "a number must be 0, or from 1e-300 to 1e300");
    }
    int side = new BigDecimal(digits).compareTo(new BigDecimal(value));
    return new Interval(
        side < 0 ? Math.nextDown(value) : value, side > 0 ? Math.nextUp(value) : value);
  }

  private String unknown(String name) {
    if (name.equals("log")) {
      return "log could have either base: write log2 or ln";
    }
    return Stream.concat(FUNCTIONS.stream(), names.keySet().stream().sorted())
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(meant -> "the name " + name + " is unknown: did you mean " + meant + "?")
        .orElse(
            "the name "
                + (name.length() > 40 ? name.substring(0, 40) + "..." : name)
                + " is unknown. A line may use Q, alpha, beta, sqrt, exp, ln, log2, h and the names"
                + " above it");
  }

  private CurveError unexpected(Token token) {
    String cause =
        isName(token) || isNumber(token) || token.text().equals("(")
            ? "an operator such as * is missing before " + quoted(token)
            : switch (token.text()) {
              case ")" -> "this bracket was never opened";
              case "," -> "a formula has no commas: write a decimal with a point";
              case "%" -> "write a percentage as a decimal, such as 0.16";
              default -> quoted(token) + " is no operator: there are + - * / and ^";
            };
    return error(token, cause);
  }

  private static String quoted(Token token) {
    String text = token.text().replaceAll("\\p{C}", "?");
    return "\"" + text.substring(0, Math.min(40, text.length())) + "\"";
  }

  private static boolean isName(Token token) {
    return token.text().matches("[\\p{L}_].*");
  }

  private static boolean isNumber(Token token) {
    return token.text().matches("\\.?\\d.*");
  }

  private Token next() {
    return tokens.element();
  }

  private boolean take(String text) {
    return next().text().equals(text) && tokens.poll() != null;
  }

  private CurveError error(Token token, String cause) {
    return new CurveError(line, token.column(), cause);
  }

  private int number(Interval value) {
    return add(new Step(Op.NUMBER, 0, 0, value, false, false, line, 0));
  }

  private int step(Op op, int only, int column) {
    return step(op, only, only, column);
  }

  private int step(Op op, int first, int second, int column) {
    Step a = steps.get(first);
    Step b = steps.get(second);
    return add(
        new Step(
            op,
            first,
            second,
            Interval.ZERO,
            a.usesQ() || b.usesQ(),
            a.usesAlpha() || b.usesAlpha(),
            line,
            column));
  }

  private int add(Step step) {
    steps.add(step);
    return steps.size() - 1;
  }
}
