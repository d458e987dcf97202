package keyrate.figure.qubit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import keyrate.explain.FixedCost;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.Term;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;

/** The paper's key-length formula, with the current number under each term. */
final class FormulaFigure {
  private final RateResult result;
  private final List<Term> terms = new ArrayList<>();
  private final List<Series> numbers = new ArrayList<>();

  private FormulaFigure(RateResult result) {
    this.result = result;
  }

  static FigureBuilder build(QubitContext context) {
    return new FormulaFigure(context.today()).figure();
  }

  private FigureBuilder figure() {
    double n = (double) result.n();
    Budget budget = result.budget();
    double q = result.attack().errorRate();
    double penalty = result.tradeOff(q, new Envelope(result).bound(q)).penalty();
    double entropy = result.attack().entropy() - penalty;
    double correction =
        result
            .parameters()
            .find(Parameter.EC_BITS)
            .map(Long::doubleValue)
            .orElse(FixedCost.allowed(n * budget.size(Budget.Step.ERROR_CORRECTION)));
    double amplification = n * budget.size(Budget.Step.PRIVACY_AMPLIFICATION) + 2;
    String curve = EnvelopeFigure.symbol(result.parameters().get(Parameter.PROTOCOL));

    add(
        "key_length",
        "ℓ",
        (double) result.keyLength(),
        result.keyLength() > 0 ? Numerals.count(result.keyLength()) : "0",
        result.keyLength() > 0 ? "key bits" : "no key",
        "key");
    operator("=");
    add(
        "n",
        "n",
        n,
        n < 1e9 ? Numerals.count(result.n()) : Numerals.rounded(n, 6),
        "rounds",
        "round");
    operator("⟦inf|q, ν⟧[");
    add(
        "entropy",
        "q(⊥) " + curve + " (⟨ν(1)|γ⟩)",
        entropy,
        Numerals.down(entropy, 6),
        "Eve’s uncertainty",
        Budget.Step.TEST_ROUNDS,
        Budget.Step.EVE_KNOWLEDGE,
        Budget.Step.ROUND_COUNT,
        Budget.Step.TANGENT_GAP);
    operator("+");
    add(
        "penalty",
        "K_{α} D(q‖ν)",
        penalty,
        Numerals.down(penalty, 5),
        "her penalty",
        Budget.Step.STATISTICS);
    operator("]");
    operator("−");
    add(
        "error_correction",
        "λ_{EC}",
        correction,
        correction < 1e9
            ? Numerals.count((long) correction)
            : Numerals.down(Math.floor(correction), 6),
        "error correction",
        Budget.Step.ERROR_CORRECTION);
    operator("−");
    add(
        "verification",
        "log ⟨1|ε_{EV}⟩",
        result.hashBits(),
        Integer.toString(result.hashBits()),
        "verification",
        Budget.Step.VERIFICATION);
    operator("−");
    add(
        "privacy_amplification",
        "⟨α|α − 1⟩ log ⟨1|ε_{PA}⟩",
        amplification,
        bits(amplification),
        "privacy amplification",
        Budget.Step.PRIVACY_AMPLIFICATION);
    operator("+ 2");

    return new FigureBuilder("The key length")
        .caption("Point at a term to light its steps of the budget.")
        .axes(
            Axes.linear("term", "Term", 0, numbers.size() + 1.0),
            Axes.linear("value", "Value", 0, n))
        .add(numbers)
        .formula(terms)
        .note(
            "Goh and Tan’s Eq. (2), at Eve’s best Q = ν(1)/γ = "
                + Numerals.percent(q)
                + (result.isTight() ? "" : ", with the tangents in place of " + curve)
                + ". The verification hash is rounded up, and error correction and ℓ down.");
  }

  private void add(
      String id, String math, double value, String shown, String name, Object... bars) {
    terms.add(new Term(math, shown, name, Stream.of(bars).map(Object::toString).toList()));
    numbers.add(
        new Series(
            id,
            "",
            Role.RESULT,
            Mark.DOTS,
            List.of(Curves.point(numbers.size() + 1.0, value, result))));
  }

  private void operator(String math) {
    terms.add(new Term(math, "", "", List.of()));
  }

  private static String bits(double value) {
    return value < 1e9 ? String.format(Locale.ROOT, "%,.1f", value) : Numerals.rounded(value, 6);
  }
}
