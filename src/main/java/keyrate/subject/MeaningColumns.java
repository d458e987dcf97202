package keyrate.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import keyrate.qubit.FixedCost;
import keyrate.rate.Parameters;
import keyrate.text.Prose;
import org.jspecify.annotations.Nullable;

/** The columns that say what a result means. Every command that gives rates ends with them. */
public final class MeaningColumns {
  public static final String ADVICE = "advice";
  public static final String RESTS_ON = "rests_on";
  public static final String CORRECTABLE = "correctable_qber";
  public static final List<String> COLUMNS = List.of(ADVICE, RESTS_ON, CORRECTABLE);

  private MeaningColumns() {}

  /** Adds the columns for a result's parameters, and the advice if it has no key. */
  public static void add(
      Map<String, @Nullable Object> fields, Parameters used, Optional<String> advice) {
    fields.put(ADVICE, advice.map(Prose::ascii).orElse(null));
    fields.put(RESTS_ON, ProofStatus.of(used));
    fields.put(CORRECTABLE, FixedCost.correctable(used).orElse(null));
  }
}
