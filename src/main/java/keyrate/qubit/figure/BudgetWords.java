package keyrate.qubit.figure;

import keyrate.rate.Budget;

/** What figures call the steps of the budget. */
public final class BudgetWords {
  private BudgetWords() {}

  /** Returns a step of the budget as it reads in a sentence. */
  public static String costName(Budget.Step step) {
    return switch (step) {
      case TEST_ROUNDS -> "test rounds";
      case EVE_KNOWLEDGE -> "Eve’s knowledge";
      case STATISTICS -> "finite statistics";
      case ROUND_COUNT -> "too few generation rounds";
      case TANGENT_GAP -> "tangent gap";
      case ERROR_CORRECTION -> "error correction";
      case VERIFICATION -> "verification";
      case PRIVACY_AMPLIFICATION -> "privacy amplification";
    };
  }
}
