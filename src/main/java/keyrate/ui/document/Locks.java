package keyrate.ui.document;

import java.util.Set;
import java.util.function.Predicate;
import keyrate.rate.Parameter;
import keyrate.subject.Scenario;

/**
 * What a step of a lesson keeps the student from changing.
 *
 * @param parameters those whose controls are switched off
 * @param allows says whether an edit may stand, and tells the student why if not
 */
public record Locks(Set<Parameter<?>> parameters, Predicate<Scenario> allows) {
  public static final Locks NONE = new Locks(Set.of(), any -> true);
}
