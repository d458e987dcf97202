package keyrate.qubit.simulation;

/** The five steps of the protocol, in their order. */
public enum Step {
  ROUNDS("Rounds"),
  TEST("Acceptance test"),
  CORRECTION("Error correction"),
  VERIFICATION("Verification"),
  AMPLIFICATION("Privacy amplification");

  private final String title;

  Step(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
