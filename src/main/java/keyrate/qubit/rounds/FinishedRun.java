package keyrate.qubit.rounds;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import keyrate.support.Resources;
import org.jspecify.annotations.Nullable;

/** A run that is over, with its key. */
public interface FinishedRun {
  KeyClaim claim();

  /** Returns how it ended, in a few words. */
  String title();

  /** Returns why it ended so, and what would help. */
  String reason();

  /**
   * Returns a sentence on each thing that was not read or not checked, or that looks like a slip.
   */
  List<String> notices();

  /** Returns the results, by the names of the columns of {@code key}. */
  Map<String, @Nullable Object> columns();

  /** Returns every string of bits by its name, as far as the run came. */
  Map<String, String> transcript();

  /** Returns what the experiment must have been like for the key to be secret. */
  default List<String> assumptions() {
    Map<String, String> texts =
        Resources.entries(Resources.text(FinishedRun.class, "assumptions.txt"));
    return Stream.of("both", claim().bound().protocol().toString())
        .flatMap(key -> texts.getOrDefault(key, "").lines())
        .toList();
  }

  /** What the proof rests on, to stand before the {@link #assumptions}. */
  String STANDING =
      "The proof goes beyond Goh and Tan’s paper, and is unrefereed. It assumes all of this:";
}
