package keyrate.text;

import keyrate.rate.BadInputException;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;

/** Makes the exceptions that carry a {@link Refusal}. */
public final class Refusals {
  private Refusals() {}

  public static BadInputException of(Refusal refusal) {
    return new BadInputException(refusal.getMessage(), refusal);
  }

  /** Refuses the value of a parameter. The cause goes on from its name, as in "must be above 0". */
  public static BadInputException ofValue(Object name, String cause) {
    return of(new Refusal(name.toString(), " ", new Cause(cause)));
  }

  /** Returns a failure inside a wider place, with all that it knows. */
  public static BadInputException inside(String place, String joint, BadInputException failure) {
    return of(Refusal.of(failure).inside(place, joint));
  }
}
