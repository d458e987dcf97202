package keyrate.ui.tour;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import keyrate.figure.FigureKind;
import keyrate.figure.Numerals;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.io.ParameterText;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Work;
import keyrate.text.DecimalMark;
import keyrate.ui.tabs.TabId;

/**
 * One step of the guided tour.
 *
 * @param control the parameter that the student is asked to move
 * @param target where the answer sends them; a test checks the answer there
 * @param right the index of the right guess
 * @param measure what is shown before and after the move
 */
public record TourStep(
    String title,
    Parameters settings,
    TabId tab,
    FigureKind plot,
    Parameter<?> control,
    String target,
    String question,
    List<String> guesses,
    int right,
    Measure measure,
    String answer) {
  /** What a step asks about. */
  enum Measure {
    RATE,
    KEY,
    UNCERTAINTY,
    EVES_Q,
    LINK_RATE;

    String title() {
      return switch (this) {
        case RATE, LINK_RATE -> "Rate";
        case KEY -> "Key";
        case UNCERTAINTY -> "Eve’s uncertainty at T";
        case EVES_Q -> "Eve’s best Q";
      };
    }

    double of(Scenario scenario, Workbench bench, Work work) {
      Supplier<RateResult> result = () -> bench.today(scenario.parameters(), work).result();
      return switch (this) {
        case RATE -> result.get().rate();
        case KEY -> (double) result.get().keyLength();
        case UNCERTAINTY ->
            result.get().curve().tangentAt(scenario.parameters().get(Parameter.QBER)).value();
        case EVES_Q -> result.get().attack().errorRate();
        case LINK_RATE -> bench.links().best(scenario.link(), work).rate();
      };
    }

    String show(double value) {
      return switch (this) {
        case RATE, LINK_RATE -> value > 0 ? Numerals.down(value, 4) : "no key";
        case KEY -> Numerals.count((long) value, "bit");
        case UNCERTAINTY -> Numerals.down(value, 3) + " bits";
        case EVES_Q -> Numerals.percent(value);
      };
    }
  }

  /** Returns the scenario before the move that the step asks for. Its link is the default one. */
  Scenario before() {
    return Scenario.of(settings);
  }

  Scenario after() {
    Map<String, String> move = Map.of(control.key(), target);
    return tab == TabId.LINK
        ? before().withLink(LinkSchema.INSTANCE.read(before().link(), move, DecimalMark.UNKNOWN))
        : Scenario.of(ParameterText.apply(settings, move));
  }

  private static final Parameters START = Scenario.START.parameters();
  private static final Parameters PAPER = START.with(Parameter.TANGENTS, 100L);
  private static final List<String> DIRECTIONS =
      List.of("It rises", "It falls", "It stays the same");

  public static final List<TourStep> ALL =
      List.of(
          new TourStep(
              "What a round is",
              PAPER.at(0.065, 0.0084),
              TabId.BUDGET,
              FigureKind.BUDGET,
              Parameter.GAMMA,
              "0.5",
              "In a round, Alice and Bob each measure one qubit of a shared pair, and get a bit."
                  + " With chance γ they reveal it, to count errors; otherwise they keep it. How"
                  + " much key does a round give if half are tests?",
              List.of("One bit", "Half a bit", "Under half a bit"),
              2,
              Measure.RATE,
              "Drag γ to 0.5. Half the rounds are revealed, and the rest must still pay for what"
                  + " Eve knows and for mending errors. What is left is the rate."),
          new TourStep(
              "What the entropy curve means",
              START,
              TabId.OVERVIEW,
              FigureKind.ENVELOPE,
              Parameter.QBER,
              "0.06",
              "Eve cannot listen without causing errors. The true curve shows how unsure she stays"
                  + " of a key bit when she causes errors at a rate Q. If the run accepts 6%"
                  + " errors, not 2.5%, what does her uncertainty do?",
              DIRECTIONS,
              1,
              Measure.UNCERTAINTY,
              "Drag T to 0.06. Every error that we accept could be Eve’s, so we must assume that"
                  + " she knows more. Only what she is unsure of can become key."),
          new TourStep(
              "Why Eve can go above the threshold",
              PAPER.tight(),
              TabId.TANGENTS,
              FigureKind.OBJECTIVE,
              Parameter.N,
              "1e9",
              "The run aborts above 2.5% errors, yet Eve’s best Q is higher: the tests are only a"
                  + " sample, and a lucky one shows too few errors. What does her best Q do in a"
                  + " run of 10⁹ rounds?",
              DIRECTIONS,
              1,
              Measure.EVES_Q,
              "Drag n to 1e9. A large sample is seldom lucky, so her penalty becomes a wall just"
                  + " past the threshold."),
          new TourStep(
              "Why tangents are safe",
              START,
              TabId.TANGENTS,
              FigureKind.ENVELOPE,
              Parameter.TANGENTS,
              "6",
              "The proof uses the blue envelope in place of the true curve. With only 6 tangents,"
                  + " what goes wrong?",
              List.of(
                  "The key is no longer secret",
                  "We claim less key than we could",
                  "Nothing changes"),
              1,
              Measure.RATE,
              "Drag Tangents down to 6. A convex curve lies above every tangent, so a poor choice"
                  + " only underrates Eve’s uncertainty. It costs key, never secrecy."),
          new TourStep(
              "More tangents are not always better",
              START.with(Parameter.N, 100_000_000L).with(Parameter.TANGENTS, 40L),
              TabId.CONVERGENCE,
              FigureKind.TANGENT_CONVERGENCE,
              Parameter.TANGENTS,
              "60",
              "Here are 40 evenly spaced tangents. What does the rate do with 60?",
              DIRECTIONS,
              1,
              Measure.RATE,
              "Drag Tangents to 60. With 40, one lands almost on Eve’s Q; with 60 they all move and"
                  + " miss it. Adding a tangent to a set never hurts, but spacing them anew can."),
          new TourStep(
              "Why γ has a best value",
              PAPER.at(0.065, 0.0084),
              TabId.LANDSCAPE,
              FigureKind.SLICE_GAMMA,
              Parameter.GAMMA,
              "0.0065",
              "Test rounds give no key. What does the rate do if we test ten times less?",
              DIRECTIONS,
              1,
              Measure.RATE,
              "Drag γ to 0.0065, then far to the right. With few tests Eve can cause many errors"
                  + " and still pass; with many, few rounds are left for key."),
          new TourStep(
              "Why α has a best value",
              PAPER.at(0.065, 0.0084),
              TabId.LANDSCAPE,
              FigureKind.SLICE_ALPHA,
              Parameter.DELTA_ALPHA,
              "0.00084",
              "α belongs to the proof alone, and the entropy is highest as α → 1. What does the"
                  + " rate do if α − 1 is ten times smaller?",
              DIRECTIONS,
              1,
              Measure.RATE,
              "Drag Δα to 0.00084. Privacy amplification costs about log(1/ε)/(α − 1) bits, so"
                  + " it soars. A large α has the opposite fault: it lets Eve stray from the"
                  + " threshold."),
          new TourStep(
              "Why a short run gives no key",
              PAPER,
              TabId.BUDGET,
              FigureKind.BUDGET,
              Parameter.N,
              "300",
              "100,000 rounds give about 53,000 key bits. How many do 300 rounds give?",
              List.of("About 160", "About 50", "None"),
              2,
              Measure.KEY,
              "Drag n to 300. Privacy amplification and verification take bits that hardly shrink"
                  + " with n, and a small sample pins Eve down poorly. Together they eat the whole"
                  + " bit."),
          new TourStep(
              "What six-state buys",
              PAPER,
              TabId.COMPARE,
              FigureKind.QBER,
              Parameter.PROTOCOL,
              "six-state",
              "Six-state tests in three bases where BB84 tests in one. At the same error rate, what"
                  + " does the rate do?",
              DIRECTIONS,
              0,
              Measure.RATE,
              "Switch to Six-state. Errors in every basis pin down Eve’s state more tightly, so she"
                  + " knows less: more key, and key at higher error rates."),
          new TourStep(
              "What more rounds cannot buy",
              START,
              TabId.OVERVIEW,
              FigureKind.KEYRATE,
              Parameter.N,
              "1e15",
              "We are back to 12 tangents. If n grows without end, does the blue curve reach the"
                  + " dashed limit?",
              List.of("Yes", "No, it stops short"),
              1,
              Measure.RATE,
              "Drag n to the right. The finite-size costs fade, but the gap under the curve does"
                  + " not. Only better tangents close it: try Proof ▸ Method ▸ Tight."),
          new TourStep(
              "Why real links need decoys",
              START,
              TabId.LINK,
              FigureKind.DISTANCE,
              LinkParameters.SOURCE,
              "laser",
              "This goes beyond the paper. A real source is a dim laser, and 50 km of fibre lose"
                  + " most of its pulses. What does the rate do if Alice sends one intensity, with"
                  + " no decoys?",
              DIRECTIONS,
              1,
              Measure.LINK_RATE,
              "Switch to Laser. Eve can keep a photon of each pulse that has two, and block the"
                  + " rest under cover of the loss, so Alice must dim her laser. Decoys would"
                  + " expose that."));
}
