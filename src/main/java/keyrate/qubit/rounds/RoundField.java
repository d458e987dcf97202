package keyrate.qubit.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.support.Dimension;
import keyrate.text.Names;
import keyrate.text.UserText;

/** What a file says of each round, and the names that it may use for that. */
enum RoundField {
  ALICE_BASIS("Alice's basis"),
  ALICE_BIT("Alice's bit"),
  BOB_BASIS("Bob's basis"),
  BOB_BIT("Bob's bit"),
  DETECTED("the mark of a detection");

  static final List<RoundField> NEEDED = List.of(ALICE_BASIS, ALICE_BIT, BOB_BASIS, BOB_BIT);
  static final Names NAMES = new Names(Stream.of(values()).map(RoundField::declare).toList());

  private static final Pattern INTENSITY =
      Pattern.compile(".*(intensit|decoy).*|(alice)?(mu|μ)|meanphoton.*");

  final String inWords;

  RoundField(String inWords) {
    this.inWords = inWords;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isBasis() {
    return this == ALICE_BASIS || this == BOB_BASIS;
  }

  /**
   * Words such as "corrected" and "sifted" are left out, since such bits would give too long a key.
   */
  private Names.Field declare() {
    List<String> names = new ArrayList<>();
    if (this == DETECTED) {
      names.addAll(List.of("bob click", "bob detected", "click"));
    } else {
      String who = this == ALICE_BASIS || this == ALICE_BIT ? "alice" : "bob";
      String nouns =
          isBasis()
              ? "basis bases base basischoice"
              : "bit bits result results measurement measurements outcome outcomes";
      for (String noun : nouns.split(" ", -1)) {
        for (String party : List.of(who, who + "s", who + "'s", who + "’s", who.substring(0, 1))) {
          Stream.of(party, "." + party, "(" + party + ")", "of" + party)
              .forEach(after -> names.add(noun + after));
          Stream.of(
                  "",
                  ".",
                  "random",
                  "raw",
                  "sent",
                  "sending",
                  "measured",
                  "measuring",
                  "measurement",
                  "randomsending",
                  "randommeasuring")
              .forEach(between -> names.add(party + between + noun));
        }
      }
    }
    return new Names.Field(key(), Dimension.TEXT, names, List.of());
  }

  static Optional<RoundField> named(String title) {
    return NAMES
        .meaning(title)
        .filter(meaning -> meaning.rank() == 0)
        .map(meaning -> valueOf(meaning.key().toUpperCase(Locale.ROOT)));
  }

  /** Refuses what is not read, if its title or its first cells speak of a laser's intensities. */
  static void refuseIntensities(String title, List<String> cells) {
    if (INTENSITY.matcher(UserText.fold(title)).matches()
        || cells.stream().anyMatch(cell -> UserText.fold(cell).matches("(decoy|vacuum).*"))) {
      throw new BadInputException(
          UserText.quote(title)
              + " holds intensities, and this proof is only for single photons. For a laser, add up"
              + " the counts of each intensity, and give those to a lossy link");
    }
  }
}
