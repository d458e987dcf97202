package keyrate.cli.output;

import java.util.List;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;
import keyrate.refusal.Remedy;

/** Words each remedy as the option that carries it out. */
public final class OptionAdvice {
  private OptionAdvice() {}

  /** Returns why something failed, and which options would help. */
  public static String on(Throwable failure) {
    return Refusal.of(failure).worded(OptionAdvice::words);
  }

  public static String on(Cause remark) {
    return remark.worded("; ", OptionAdvice::words);
  }

  private static String words(Remedy remedy) {
    List<String> pairs =
        remedy.pairs().stream().map(pair -> pair.key() + "=" + pair.column()).toList();
    String all = columns(String.join(",", pairs));
    String name = "Name " + (pairs.size() > 1 ? "them" : "one") + " with " + all;
    return switch (remedy.action()) {
      case NAME -> name;
      case NAME_OR_GIVE_VALUE -> name + ", or give --" + remedy.pairs().get(0).key();
      case NAME_OR_READ_COUNTS -> name + ". A run's counts go with --counts";
      case NAME_IF_THERE ->
          "If columns of other names hold them, name those with --columns "
              + String.join(",", pairs);
      case PICK -> "Say which with " + all;
      case PICK_LETTER -> "Say which with --columns " + String.join(" or --columns ", pairs);
      case READ_AS -> "Give " + all;
      case READ_EITHER ->
          "Give %s for %s, or %s"
              .formatted(columns(pairs.get(0)), remedy.detail(), columns(pairs.get(1)));
      case CONFIRM -> "If it holds " + remedy.detail() + ", rename it, or give " + all;
      case LEAVE_OUT -> "To leave " + remedy.detail() + " out, give " + all;
      case PAIR_UP ->
          "Say which is which with " + all + "; give rate= again for each further curve";
      case DRAW_SEVERAL -> all + " draws several";
      case SPLIT -> all + " splits it";
    };
  }

  private static String columns(String pairs) {
    return "--columns \"" + pairs + "\"";
  }
}
