package keyrate.qubit.figure.entropy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.Term;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;
import keyrate.subject.CorrectionBits;

/** The paper's key-length formula, with the current number under each term. */
public final class FormulaFigure {
  private final RateResult result;
  private final List<Term> terms = new ArrayList<>();
  private final List<Series> numbers = new ArrayList<>();
  private String shown = "";

  private FormulaFigure(RateResult result) {
    this.result = result;
  }

  public static FigureBuilder build(QubitContext context) {
    return new FormulaFigure(context.current()).figure();
  }

  private FigureBuilder figure() {
    double n = (double) result.n();
    Budget budget = result.budget();
    double q = result.attack().errorRate();
    double penalty = result.tradeOff(q, new Envelope(result).bound(q)).penalty();
    double entropy = result.attack().entropy() - penalty;
    double computed = CorrectionBits.allowed(n * budget.size(Budget.Step.ERROR_CORRECTION));
    double correction =
        result.parameters().find(Parameter.EC_BITS).map(Long::doubleValue).orElse(computed);
    double amplification = n * budget.size(Budget.Step.PRIVACY_AMPLIFICATION) + 2;
    String curve = EnvelopeFigure.symbol(result.parameters());

    long key = result.keyLength();
    number("key_length", (double) key, Numerals.count(key));
    term("ℓ", key > 0 ? "key bits" : "no key", "key").operator("=");
    number("n", n, n < 1e9 ? Numerals.count(result.n()) : Numerals.rounded(n, 6));
    term("n", "rounds", "round").operator("⟦inf|q, ν⟧[");
    number("entropy", entropy, Numerals.down(entropy, 6));
    String steps = "test_rounds eve_knowledge round_count tangent_gap";
    term("q(⊥) " + curve + " (⟨ν(1)|γ⟩)", "Eve’s uncertainty", steps).operator("+");
    number("penalty", penalty, Numerals.down(penalty, 5));
    term("K_{α} D(q‖ν)", "her penalty", "statistics").operator("]").operator("−");
    double whole = Math.floor(correction);
    String sent = whole < 1e9 ? Numerals.count((long) whole) : Numerals.down(whole, 6);
    number("error_correction", correction, sent);
    term("λ_{EC}", "error correction", "error_correction").operator("−");
    if (result.testCost() > 0) {
      number("test_cost", n * result.testCost(), bits(n * result.testCost()));
      term("λ_{test}", "revealed tests", "test_rounds").operator("−");
    }
    number("verification", result.hashBits(), Integer.toString(result.hashBits()));
    term("log ⟨1|ε_{EV}⟩", "verification", "verification").operator("−");
    number("privacy_amplification", amplification, bits(amplification));
    term("⟨α|α − 1⟩ log ⟨1|ε_{PA}⟩", "privacy amplification", "privacy_amplification")
        .operator("+ 2");
    return new FigureBuilder("The key length")
        .caption("Point at a term to light its steps of the budget.")
        .axes(
            Axes.linear(Quantity.of("term"), "Term", 0, numbers.size() + 1.0),
            Axes.linear(Quantity.of("value"), "Value", 0, n))
        .add(numbers)
        .formula(terms)
        .note(
            "Goh and Tan’s Eq. (2), at Eve’s best Q = ν(1)/γ = "
                + Numerals.percent(q)
                + (result.isTight() ? "" : ", with the tangents in place of the entropy curve")
                + ".");
  }

  /** Records the value of the term that is added next. */
  private void number(String id, double value, String asShown) {
    Point point = RatePoints.point(numbers.size() + 1.0, value, result);
    numbers.add(new Series(id, "", Role.RESULT, Mark.DOTS, List.of(point)));
    shown = asShown;
  }

  /** Adds a term, with the bars of the budget that it accounts for. */
  private FormulaFigure term(String math, String name, String bars) {
    terms.add(new Term(math, shown, name, List.of(bars.split(" ", -1))));
    return this;
  }

  private FormulaFigure operator(String math) {
    terms.add(new Term(math, "", "", List.of()));
    return this;
  }

  private static String bits(double value) {
    return value < 1e9 ? String.format(Locale.ROOT, "%,.1f", value) : Numerals.rounded(value, 6);
  }
}
