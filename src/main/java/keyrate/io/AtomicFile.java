package keyrate.io;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import keyrate.io.input.InputGuard;
import keyrate.io.input.StandardStreams;
import keyrate.rate.BadInputException;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Linux gives up after following this many symbolic links, and so do we. */
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public static void write(Path file, Content content) {
    try {
      if (StandardStreams.areMeant(file)) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        content.writeTo(whole);
        StandardStreams.write(whole);
        return;
      }
      InputGuard.checkWrite(file);
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : behindLinks(file);
      if (exists && !Files.isRegularFile(target)) {
        throw new IOException(
            Files.isDirectory(target) ? "it is a folder" : "it is not a regular file");
      }
      if (exists && !Files.isWritable(target)) {
        throw new IOException("it is read-only");
      }
      if (!Files.isDirectory(target.resolveSibling("."))) {
        throw new IOException("its folder does not exist");
      }
      Path draft =
          target.resolveSibling(
              ".keyrate-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
      // This removes the draft if the process is told to stop, which skips the finally block.
      draft.toFile().deleteOnExit();
      try {
        fill(draft, content);
        if (exists) {
          keepAccess(target, Files.getFileAttributeView(draft, PosixFileAttributeView.class));
        }
        Replacement.move(draft, target);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new WriteException(file, e);
    } catch (UncheckedIOException e) {
      throw new WriteException(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /**
   * Returns where a new file goes. If the name is a symbolic link, the file goes where the link
   * points, and the link is kept.
   */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int followed = 0; Files.isSymbolicLink(target); followed++) {
      if (followed == MOST_LINKS) {
        throw new IOException("its symbolic links lead in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /**
   * Gives a draft the permissions, group and owner of the file that it replaces, as far as it can.
   * An SMB share refuses them all, and only an administrator may give a file away.
   */
  static void keepAccess(Path old, @Nullable PosixFileAttributeView draft) throws IOException {
    if (draft == null) {
      return;
    }
    PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
    attempt(() -> draft.setPermissions(before.permissions()));
    attempt(() -> draft.setGroup(before.group()));
    attempt(() -> draft.setOwner(before.owner()));
  }

  private static void attempt(Replacement.Attempt change) throws IOException {
    try {
      change.run();
    } catch (FileSystemException refused) {
      // Saving the content matters more than keeping who may access it.
    }
  }

  private static void fill(Path draft, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  /** Returns whether two names lead to one file. */
  public static boolean isSame(Path first, Path second) {
    return InputGuard.isSame(first, second);
  }

  /** Makes a folder and its parents, unless they are there. */
  public static void makeFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new WriteException(folder, e);
    }
  }

  /** Keeps a copy of a file that is about to be overwritten, if its reader refuses it. */
  public static void keepIfUnreadable(Path file, Consumer<Path> reader, Consumer<String> notices) {
    try {
      if (Files.isRegularFile(file)) {
        reader.accept(file);
      }
    } catch (BadInputException e) {
      notices.accept(
          "The old %s could not be read, so it is kept as %s."
              .formatted(file.getFileName(), keepCopy(file).getFileName()));
    }
  }

  private static Path keepCopy(Path file) {
    Path copy = file.resolveSibling(file.getFileName() + ".bak");
    for (int i = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); i++) {
      copy = file.resolveSibling(file.getFileName() + "." + i + ".bak");
    }
    write(copy, out -> Files.copy(file, out));
    return copy;
  }
}
