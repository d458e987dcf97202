package keyrate.ui.tour;

import java.util.List;
import keyrate.figure.FigureKind;
import keyrate.figure.Scenario;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.ui.tabs.TabId;

/**
 * One step of the guided tour.
 *
 * @param control the parameter that the student is asked to move
 * @param target where the answer sends them; a test checks the answer there
 * @param right the index of the right guess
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
    String answer) {
  private static final Parameters START = Scenario.START.parameters();
  private static final Parameters PAPER = START.with(Parameter.TANGENTS, 100L);
  private static final List<String> DIRECTIONS =
      List.of("It rises", "It falls", "It stays the same");

  public static final List<TourStep> ALL =
      List.of(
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
              "Drag α − 1 to 0.00084. Privacy amplification costs about log(1/ε)/(α − 1) bits, so"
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
              "Drag n to the right. The finite-size costs fade, but the gap under the curve does"
                  + " not. Only better tangents close it: try Proof ▸ Method ▸ tight."));
}
