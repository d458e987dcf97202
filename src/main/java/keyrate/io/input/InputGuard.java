package keyrate.io.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.text.UserText;

/**
 * Keeps a command from replacing a file that it was given or has read. Every read and every write
 * passes here, on whichever thread, so no command has to check for itself.
 */
public final class InputGuard {
  private static final Set<InputGuard> ACTIVE = ConcurrentHashMap.newKeySet();

  private final Set<Path> inputs = ConcurrentHashMap.newKeySet();

  private InputGuard() {}

  /** Runs a command, whose inputs are guarded until it ends. */
  public static <T> T around(Supplier<T> command) {
    InputGuard guard = new InputGuard();
    ACTIVE.add(guard);
    try {
      return command.get();
    } finally {
      ACTIVE.remove(guard);
    }
  }

  /** Guards a file, whether or not the command goes on to read it. */
  public static void noteInput(Path file) {
    // On systems that have /dev/stdin, it leads to the file that the shell redirected.
    Path source = StandardStreams.areMeant(file) ? Path.of("/dev/stdin") : file;
    ACTIVE.forEach(guard -> guard.inputs.add(source));
  }

  /** Refuses an input of a running command, under any of its names. */
  public static void checkWrite(Path file) {
    Stream<Path> inputs = ACTIVE.stream().flatMap(guard -> guard.inputs.stream());
    if (inputs.anyMatch(input -> isSame(input, file))) {
      String why = " is an input of this command, and would be lost: write to another file";
      throw new BadInputException(UserText.quote(file.toString()) + why);
    }
  }

  /** Returns whether two names lead to one file. */
  public static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException e) {
      return false;
    }
  }
}
