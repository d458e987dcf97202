package keyrate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Makes up files of BB84 rounds. */
public final class RoundsFiles {
  public static final String HEADER = "alice_basis,alice_bit,bob_basis,bob_bit";

  private RoundsFiles() {}

  /** Returns honest rounds, each as its four cells in the order of the header. */
  public static List<String[]> honest(int count, double noise) {
    Random random = new Random(count);
    List<String[]> rounds = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boolean alice = random.nextBoolean();
      boolean bob = random.nextBoolean();
      int bit = random.nextInt(2);
      int seen = random.nextDouble() < (alice == bob ? noise : 0.5) ? 1 - bit : bit;
      rounds.add(new String[] {alice ? "X" : "Z", "" + bit, bob ? "X" : "Z", "" + seen});
    }
    return rounds;
  }

  public static String text(List<String[]> rounds) {
    return rounds.stream()
        .map(cells -> String.join(",", cells))
        .collect(Collectors.joining("\n", HEADER + "\n", "\n"));
  }

  public static Path write(Path folder, List<String[]> rounds) throws IOException {
    return Files.writeString(folder.resolve("rounds.csv"), text(rounds));
  }
}
