package keyrate.qubit;

import keyrate.rate.Parameter;
import keyrate.support.Described;

/** What the protocol is called where the user's own curve stands in for one. */
public enum OwnProtocol implements Described {
  OWN;

  @Override
  public Description description() {
    return new Description("Your own", Parameter.CURVE.wording().help());
  }

  @Override
  public String toString() {
    return "own";
  }
}
