package keyrate.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import keyrate.support.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReplacementTest {
  private final List<Long> pauses = new ArrayList<>();

  private Replacement.Attempt failing(int times, IOException failure) {
    return () -> {
      if (pauses.size() < times) {
        throw failure;
      }
    };
  }

  @Test
  void fileThatIsSoonLetGoIsReplaced() throws IOException {
    Replacement.retry(Host.WINDOWS, failing(3, new AccessDeniedException("a.png")), pauses::add);
    assertThat(pauses).containsExactly(10L, 20L, 40L);
  }

  @Test
  void fileThatStaysOpenNamesTheCause() {
    assertThatThrownBy(
            () ->
                Replacement.retry(
                    Host.WINDOWS,
                    failing(99, new FileSystemException("a.png", null, "In Gebrauch")),
                    pauses::add))
        .hasMessageContainingAll("another program has it open", "In Gebrauch");
    assertThat(pauses.stream().mapToLong(Long::longValue).sum()).isEqualTo(1270);
  }

  @Test
  void otherFailuresAndOtherSystemsAreNotTriedAgain() {
    IOException denied = new AccessDeniedException("a.png");
    IOException gone = new NoSuchFileException("a.png");
    assertThatThrownBy(() -> Replacement.retry(Host.LINUX, failing(1, denied), pauses::add))
        .isSameAs(denied);
    assertThatThrownBy(() -> Replacement.retry(Host.WINDOWS, failing(1, gone), pauses::add))
        .isSameAs(gone);
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void openFileStaysWhole(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    try (InputStream viewer = new FileInputStream(file.toFile())) {
      assertThatThrownBy(() -> AtomicFile.write(file, "new"))
          .hasMessageContaining("another program has it open");
      assertThat(viewer).hasContent("old");
    }
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void shareThatRefusesEveryChangeOfAccessIsNoFailure(@TempDir Path share) throws IOException {
    List<String> tried = new ArrayList<>();
    PosixFileAttributeView refusing =
        (PosixFileAttributeView)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PosixFileAttributeView.class},
                (view, method, arguments) -> {
                  tried.add(method.getName());
                  throw new FileSystemException("draft", null, "Operation not permitted");
                });
    AtomicFile.keepAccess(Files.writeString(share.resolve("old"), "old"), refusing);
    assertThat(tried).containsExactly("setPermissions", "setGroup", "setOwner");
  }
}
