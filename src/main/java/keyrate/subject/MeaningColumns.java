package keyrate.subject;

import java.util.List;

/** The columns that say what a result means. Every command that gives rates ends with them. */
public final class MeaningColumns {
  public static final String ADVICE = "advice";
  public static final String RESTS_ON = "rests_on";
  public static final String CORRECTABLE = "correctable_qber";
  public static final List<String> COLUMNS = List.of(ADVICE, RESTS_ON, CORRECTABLE);

  private MeaningColumns() {}
}
