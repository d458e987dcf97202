package keyrate.link.counts;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the title of a column of counts says, as in {@code n_Z}, {@code test errors} or {@code
 * m_test_decoy}.
 *
 * @param intensity its name for an intensity, or empty
 */
record CountTitle(Basis basis, Kind kind, String intensity) {
  /** Papers differ on which letter is the key basis. */
  enum Basis {
    KEY,
    TEST,
    Z,
    X;

    boolean isLetter() {
      return this == Z || this == X;
    }

    /** Returns the other letter. */
    Basis other() {
      return this == Z ? X : Z;
    }
  }

  enum Kind {
    DETECTIONS,
    PASSES,
    ERRORS
  }

  private static final Pattern GAP =
      Pattern.compile(
          "[\\s_,:{}()\\[\\]$^\\\\=/]+|(?<=\\w)-(?=\\p{L})|(?<!\\d)\\.|(?<=\\p{Ll})(?=\\p{Lu})|(?<=^[nmNM])(?=[zxZX])|(?<=^[nmNM][zxZX])");
  private static final Pattern DETECTIONS =
      Pattern.compile("n|det|detect(ions?|ed)|clicks?|counts?|events|sifted");
  private static final Pattern ERRORS = Pattern.compile("m|err|errors?|fail(s|ed)?|wrong");
  private static final Pattern PASSES = Pattern.compile("pass(es|ed)?|correct|right");
  private static final Pattern FILLER = Pattern.compile("|basis|bits|number|num|of|in|k");

  /** Reads a title, unless it holds a word that could make it something else, such as "rate". */
  static Optional<CountTitle> of(String title) {
    Set<Basis> bases = new HashSet<>();
    Set<Kind> kinds = new HashSet<>();
    StringBuilder rest = new StringBuilder();
    for (String word : GAP.split(Normalizer.normalize(title, Normalizer.Form.NFKC), -1)) {
      String lower = word.toLowerCase(Locale.ROOT);
      if (lower.matches("key|test(s|ed)?|z|x")) {
        bases.add(Basis.valueOf(lower.replaceFirst("test.*", "test").toUpperCase(Locale.ROOT)));
      } else if (ERRORS.matcher(lower).matches() || PASSES.matcher(lower).matches()) {
        kinds.add(ERRORS.matcher(lower).matches() ? Kind.ERRORS : Kind.PASSES);
        // These two are our own words for the outcomes of a test.
        if (lower.matches("(pass|fail).*") && !title.matches("(?i).*([zx]|key).*")) {
          bases.add(Basis.TEST);
        }
      } else if (!DETECTIONS.matcher(lower).matches() && !FILLER.matcher(lower).matches()) {
        rest.append(lower);
      }
    }
    // In "key (Z)" the word already names the basis, so the letter is ignored.
    if (bases.contains(Basis.KEY) || bases.contains(Basis.TEST)) {
      bases.removeIf(Basis::isLetter);
    }
    // A title of one letter is not accepted, since it could be the x of a curve.
    boolean clear =
        !rest.toString().endsWith("-")
            && title.length() > 1
            && bases.size() == 1
            && kinds.size() <= 1
            && (rest.isEmpty() || Intensities.isName(rest.toString()));
    Kind kind = kinds.stream().findFirst().orElse(Kind.DETECTIONS);
    return clear
        ? Optional.of(new CountTitle(bases.iterator().next(), kind, rest.toString()))
        : Optional.empty();
  }
}
